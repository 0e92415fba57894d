import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadConfig } from '@prewire/runtime/config';
import { readSettings } from '@prewire/runtime/settings';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'prewire-config-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

export function folder(files) {
  const dir = fs.mkdtempSync(path.join(scratch, 'c'));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(dir, name), content);
  return dir;
}

export function read(config, key, form = 'string', profiles = undefined) {
  const settings = readSettings({ options: { config, profiles } }, []);
  const value = settings.read(key, form, { for: 'test' });
  settings.verify();
  return value;
}

export const from = (files, options) => loadConfig({ dir: folder(files), argv: [], ...options });
