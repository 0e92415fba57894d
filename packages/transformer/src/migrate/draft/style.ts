import { posix } from 'node:path';
import { Project, ts } from 'ts-morph';
import type { Sources } from '../source/sources.js';

/** How a project writes its code, so that what is added looks like the rest. */
export class Style {
  readonly newLine: string;
  readonly semicolon: string;
  private readonly mark: string;
  private readonly indent: string;
  private readonly suffix: string;
  private readonly scratch = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

  constructor(sources: Sources) {
    const files = sources.files.filter((file) => sources.isEditable(file));
    const imports = files.flatMap(({ statements }) => statements.filter(ts.isImportDeclaration));
    const specifiers = imports.map(({ moduleSpecifier }) => moduleSpecifier.getText());
    const text = files.map((file) => file.text.slice(0, 2000)).join('\n');
    this.newLine = text.includes('\r\n') ? '\r\n' : '\n';
    this.semicolon = imports[0]?.getText().endsWith(';') === false ? '' : ';';
    this.mark = specifiers[0]?.[0] ?? "'";
    this.indent = /^\S.*\{\r?\n(\t| {2}(?: {2})?)\S/m.exec(text)?.[1] ?? '  ';
    const relative = specifiers.find((one) => one[1] === '.' && !/\.(json|css)/.test(one));
    const isModule = files[0]?.impliedNodeFormat === ts.ModuleKind.ESNext;
    this.suffix = relative ? (/(\.[jt]s)?.$/.exec(relative)![1] ?? '') : (isModule && '.js') || '';
  }

  quote(text: string): string {
    return this.mark + JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'") + this.mark;
  }

  /** How one file imports another. */
  specifier(target: string, from: string): string {
    const path = posix.relative(posix.dirname(from), target).replace(/\.([mc]?)tsx?$/, (all, kind: string) => {
      if (this.suffix === '.ts') return all;
      return kind || this.suffix ? `.${kind}js` : '';
    });
    return path.startsWith('../') ? path : `./${path}`;
  }

  /** Indents some new declarations. */
  format(code: string): string {
    const file = this.scratch.createSourceFile('scratch.ts', code.replaceAll('\r\n', '\n'), { overwrite: true });
    file.formatText({
      indentSize: this.indent === '\t' ? 4 : this.indent.length,
      tabSize: 4,
      convertTabsToSpaces: this.indent !== '\t',
    });
    return file.getFullText().trim().replaceAll('\n', this.newLine);
  }
}
