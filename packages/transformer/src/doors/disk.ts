import { isUtf8 } from 'node:buffer';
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
import { HEADER } from '../emit/source-file.js';
import type { Files, GeneratedFile } from '../extensions/extension.js';
import type { Problem } from '../model/problem.js';
import { INDEX_FILE } from '../model/stored-index.js';

export const slashes = (path: string): string => path.replaceAll('\\', '/');

function readBytes(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** Reads text however it was saved: UTF-8, UTF-16 or Latin-1. `save` writes another text back in the same way. */
export function openText(path: string): { text: string; save(text: string): void } | undefined {
  const bytes = readBytes(path);
  if (!bytes) return undefined;
  const [first, second] = bytes;
  const isWide = bytes.length % 2 === 0;
  const isBig = isWide && ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0));
  const isLittle = isWide && ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0));
  const encoding = isBig || isLittle ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const swapped = (buffer: Buffer): Buffer => (isBig ? buffer.swap16() : buffer);
  const whole = swapped(bytes).toString(encoding);
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  return {
    text: whole.slice(mark.length),
    save: (text) => writeWhole(path, swapped(Buffer.from(mark + text, encoding))),
  };
}

export const readText = (path: string): string | undefined => openText(path)?.text;

/** Writes a file whole or not at all. */
export function writeWhole(path: string, content: string | Buffer): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}-${threadId}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content, { mode: statSync(target, { throwIfNoEntry: false })?.mode ?? 0o666 });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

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

/** Git may have changed the line ends of a file that was committed. */
export const sameText = (a: string | undefined, b: string | undefined): boolean =>
  a === b || a?.replaceAll('\r\n', '\n') === b;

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
      if (text === undefined) rmSync(target);
      else writeWhole(target, text);
      written.push(path);
    } catch (error) {
      refuse(
        path,
        `${(error as Error).message}.`,
        'Check the permissions and the free space there. What was there is unchanged.',
      );
    }
  }
  return { written, problems };
}
