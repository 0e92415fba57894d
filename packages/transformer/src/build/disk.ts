import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { Files } from '../extension/extension.js';

function readBytes(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

function encodingOf(bytes: Buffer): { encoding: BufferEncoding; isBig: boolean } {
  const [first, second] = bytes;
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if ((isBig || isLittle) && bytes.length % 2 === 0) return { encoding: 'utf16le', isBig };
  return { encoding: isUtf8(bytes) ? 'utf8' : 'latin1', isBig: false };
}

/** Reads text however it was saved: UTF-8, UTF-16 or Latin-1. `save` writes another text back in the same way. */
export function openText(path: string): { text: string; isUnicode: boolean; save(text: string): void } | undefined {
  const bytes = readBytes(path);
  if (!bytes) return undefined;
  const { encoding, isBig } = encodingOf(bytes);
  const swapped = (buffer: Buffer): Buffer => (isBig ? buffer.swap16() : buffer);
  const whole = swapped(bytes).toString(encoding);
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  return {
    text: whole.slice(mark.length),
    isUnicode: encoding !== 'latin1',
    save: (text) => writeWhole(path, swapped(Buffer.from(mark + text, encoding))),
  };
}

export const readText = (path: string): string | undefined => openText(path)?.text;

/** Writes a file whole or not at all: a draft beside it takes its place in one step. */
export function writeWhole(path: string, content: string | Buffer): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}-${threadId}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  removeOrphans(target);
  try {
    writeFileSync(draft, content, { mode: statSync(target, { throwIfNoEntry: false })?.mode ?? 0o666 });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** How old a draft must be to count as left behind by a killed process. Another build may be writing a younger one. */
const ORPHAN_AGE = 60_000;

function removeOrphans(target: string): void {
  const isDraft = (name: string): boolean => name.startsWith(`.${basename(target)}.`) && /\.\d+-\d+\.tmp$/.test(name);
  for (const name of readdirSync(dirname(target)).filter(isDraft)) {
    const draft = join(dirname(target), name);
    const written = statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - written > ORPHAN_AGE) rmSync(draft, { force: true });
  }
}

/** Stands for the contents of some files, and the listings of some folders. */
export function digestOf(paths: Iterable<string>): string {
  const hash = createHash('sha256');
  const add = (path: string): void => {
    const stats = statSync(path, { throwIfNoEntry: false });
    hash.update(`\0${path}\0${stats?.isFile() ? stats.size : stats?.isDirectory()}\0`);
    if (stats?.isFile()) hash.update(readFileSync(path));
    else if (stats?.isDirectory()) hash.update(listing(path).join('\0'));
  };
  for (const path of paths) add(path);
  return hash.digest('hex');
}

const listing = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => (entry.isDirectory() ? listing(join(folder, entry.name)) : [join(folder, entry.name)]))
    .sort();

/** Gives extensions the project's files, and adds the paths that they touch to `inputs`. */
export function filesIn(directory: string, inputs: Set<string>): Omit<Files, 'manifest'> {
  const note = (path: string): string => {
    inputs.add(join(directory, path));
    return join(directory, path);
  };
  return {
    read: (path) => readBytes(note(path)),
    list: (folder) => (existsSync(note(folder)) ? readdirSync(join(directory, folder)).sort() : []),
    load: (specifier) => createRequire(join(directory, 'tsconfig.json'))(specifier),
  };
}
