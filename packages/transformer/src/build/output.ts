import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { HEADER } from '../emit/source-file.js';
import type { GeneratedFile } from '../extension/extension.js';
import type { Problem } from '../model/problem.js';
import { INDEX_FILE } from '../model/stored-index.js';
import { readText, writeWhole } from './disk.js';

/** Git may have changed the line ends of a file that was committed. */
export const sameText = (a: string | undefined, b: string | undefined): boolean =>
  a === b || a?.replaceAll('\r\n', '\n') === b;

export const isGenerated = (text: string): boolean => text.slice(0, 400).includes(HEADER.slice(3, 24));

const isOurs = (path: string, text: string): boolean =>
  isGenerated(text) || (basename(path) === INDEX_FILE && text.includes('"prewire-index"'));

/** Whether what stands on disk needs no change. Only a generated file is ever removed. */
function isCurrent(onDisk: string | undefined, { text }: GeneratedFile): boolean {
  return text === undefined ? onDisk === undefined || !isGenerated(onDisk) : sameText(onDisk, text);
}

/** The files that a build would change. */
export function outdated(directory: string, files: readonly GeneratedFile[]): GeneratedFile[] {
  return files.filter((file) => !isCurrent(readText(join(directory, file.path)), file));
}

/** Writes the files that have changed, each whole or not at all, and never over a hand-written one. */
export function writeFiles(
  directory: string,
  files: readonly GeneratedFile[],
): { written: string[]; problems: Problem[] } {
  const written: string[] = [];
  const problems: Problem[] = [];
  for (const file of files) {
    const { path, text } = file;
    const target = join(directory, path);
    const refuse = (cause: string, fix: string): void =>
      void problems.push({ id: 'unwritable-output', message: `cannot write ${path}: ${cause}`, details: [fix] });
    try {
      const current = readText(target);
      if (isCurrent(current, file)) continue;
      if (current?.trim() && !isOurs(path, current)) {
        refuse(
          'it holds something that Prewire did not write.',
          "Move that file, or set the plugin's 'output' option to another path.",
        );
        continue;
      }
      if (text === undefined) rmSync(target, { force: true });
      else writeWhole(target, text);
      written.push(path);
    } catch (error) {
      refuse(
        `${(error as Error).message}.`,
        'Check the permissions and the free space there. What was there is unchanged.',
      );
    }
  }
  return { written, problems };
}
