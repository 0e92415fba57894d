import { posix } from 'node:path';
import type { Program } from './compiler.js';

// The compiler writes every path with forward slashes, on Windows too.

export const slashes = (path: string): string => path.replaceAll('\\', '/');

export const withoutExtension = (file: string): string => file.replace(/(\.d)?\.[mc]?[jt]sx?$/, '');

export const isInside = (folder: string, file: string): boolean => file.startsWith(`${folder}/`);

/** The way from one absolute path to another. The added slash makes one with a drive letter absolute too. */
export function pathFrom(folder: string, file: string): string {
  const rest = isInside(folder, file) ? file.slice(folder.length + 1) : '..';
  return /(^|\/)(\.\.?)?(\/|$)/.test(rest) ? posix.relative(`/${folder}`, `/${file}`) : rest;
}

/** A path that a program was given, made absolute. */
export const absoluteIn = (folder: string, path: string): string =>
  /^([a-z]:)?\//i.test(path) ? path : posix.join(slashes(folder), path);

/** The folder of a program's `tsconfig.json`. */
export function directoryOf({ options: { configFilePath }, currentDirectory }: Program): string {
  return typeof configFilePath === 'string'
    ? posix.dirname(absoluteIn(currentDirectory, slashes(configFilePath)))
    : currentDirectory;
}
