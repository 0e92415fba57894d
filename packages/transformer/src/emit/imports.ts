import { posix } from 'node:path';
import { groupBy } from '../model/groups.js';
import type { ModuleStyle } from '../model/module-style.js';
import { isIdentifier, list, quote } from './text.js';

/** One name that a generated module imports. `*` and `default` stand for the whole module. */
export interface Import {
  readonly specifier: string;
  readonly name: string;
  readonly local: string;
  isValue: boolean;
}

/** A made-up project folder, deep enough for paths that climb out of it. It keeps the working directory out. */
const ANCHOR = '/project'.repeat(64) + '/';
const SOURCE_NAME = /^(.*?)(\.d)?\.([mc])?[jt]s(x)?$/s;

/** How one generated module names the project's files. */
export class Specifiers {
  private readonly folders = new Map<string, string>();
  private readonly files = new Map<string, string>();

  constructor(
    private readonly from: string,
    private readonly style: ModuleStyle,
  ) {}

  of(file: string): string {
    let specifier = this.files.get(file);
    if (specifier === undefined) {
      const split = file.lastIndexOf('/') + 1;
      specifier = this.folderOf(file.slice(0, split)) + this.nameOf(file.slice(split));
      this.files.set(file, specifier);
    }
    return specifier;
  }

  private folderOf(folder: string): string {
    if (!this.folders.has(folder)) {
      const path = `${posix.relative(posix.dirname(ANCHOR + this.from), ANCHOR + folder) || '.'}/`;
      this.folders.set(folder, /^\.\.?\//.test(path) ? path : `./${path}`);
    }
    return this.folders.get(folder)!;
  }

  private nameOf(name: string): string {
    const [, stem, declared, format = '', jsx] = SOURCE_NAME.exec(name) ?? [];
    const { extension, preservesJsx } = this.style;
    if (stem === undefined || (extension === 'source' && !declared)) return name;
    if (extension === 'none' && !format) return stem;
    return jsx && preservesJsx ? `${stem}.jsx` : `${stem}.${format}js`;
  }
}

/** The import statements of a module: packages, and then the project's files. */
export function importLines(imports: Iterable<Import>): string[] {
  const modules = groupBy(imports, ({ specifier }) => specifier);
  const specifiers = [...modules.keys()].sort();
  const isRelative = (specifier: string): boolean => specifier.startsWith('.');
  return [...specifiers.filter((specifier) => !isRelative(specifier)), ...specifiers.filter(isRelative)].flatMap(
    (specifier) => linesOf(specifier, modules.get(specifier)!),
  );
}

const isWhole = ({ name }: Import): boolean => name === '*' || name === 'default';
const keyword = (isValue: boolean): string => (isValue ? 'import' : 'import type');

function linesOf(specifier: string, imports: readonly Import[]): string[] {
  const from = `from ${quote(specifier)};`;
  const lines = imports
    .filter(isWhole)
    .map(({ name, local, isValue }) => `${keyword(isValue)} ${name === '*' ? '* as ' : ''}${local} ${from}`);
  const named = imports
    .filter((one) => !isWhole(one))
    .sort((a, b) => Number(b.isValue) - Number(a.isValue) || (a.name < b.name ? -1 : 1));
  if (named.length === 0) return lines;
  const anyValue = named[0]!.isValue;
  const names = named.map(({ name, local, isValue }) => {
    const renamed = name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`;
    return anyValue && !isValue ? `type ${renamed}` : renamed;
  });
  return [...lines, `${list(`${keyword(anyValue)} {`, names, '}')} ${from}`];
}
