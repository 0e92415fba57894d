import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { HEADER } from '../emit/source-file.js';
import type { Files, GeneratedFile } from '../extensions/extension.js';
import type { Problem } from '../model/problem.js';
import { INDEX_FILE } from '../model/stored-index.js';

export const slashes = (path: string): string => path.replaceAll('\\', '/');

/** Reads text however it was saved: UTF-8, UTF-16 or Latin-1, with or without a byte-order mark. */
export function readText(path: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}

export function filesIn(directory: string): Files {
  return {
    read: (path) => readText(join(directory, path)),
    load: (specifier) => createRequire(join(directory, 'tsconfig.json'))(specifier),
    list: (folder) => (existsSync(join(directory, folder)) ? readdirSync(join(directory, folder)).sort() : []),
  };
}

/** Git may have changed the line ends of a file that was committed. */
export const sameText = (a: string | undefined, b: string | undefined): boolean => a?.replaceAll('\r\n', '\n') === b;

export const isGenerated = (text: string): boolean => text.slice(0, 400).includes(HEADER.slice(3, 24));

/** The files that a build would change. */
export function outdated(directory: string, files: readonly GeneratedFile[]): GeneratedFile[] {
  return files.filter(({ path, text }) => {
    const current = readText(join(directory, path));
    return text === undefined ? current !== undefined && isGenerated(current) : !sameText(current, text);
  });
}

/** Writes the files that have changed, each whole or not at all, and never over a hand-written one. */
export function writeFiles(
  directory: string,
  files: readonly GeneratedFile[],
): { written: string[]; problems: Problem[] } {
  const written: string[] = [];
  const problems: Problem[] = [];
  const refuse = (path: string, cause: string, fix: string): void =>
    void problems.push({ id: 'unwritable-output', message: `cannot write ${path}: ${cause}`, details: [fix] });
  for (const file of files) {
    const { path, text } = file;
    const target = join(directory, path);
    const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    try {
      if (outdated(directory, [file]).length === 0) continue;
      const current = readText(target);
      if (current?.trim() && !isGenerated(current) && basename(path) !== INDEX_FILE) {
        refuse(
          path,
          'it holds something that Prewire did not write.',
          "Move that file, or set the plugin's 'output' option to another path.",
        );
        continue;
      }
      if (text === undefined) {
        rmSync(target);
      } else {
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(draft, text);
        renameSync(draft, target);
      }
      written.push(path);
    } catch (error) {
      if (existsSync(draft)) rmSync(draft, { force: true });
      refuse(
        path,
        `${(error as Error).message}.`,
        'Check the permissions and the free space there. What was there is unchanged.',
      );
    }
  }
  return { written, problems };
}
