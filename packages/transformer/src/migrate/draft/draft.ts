import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { ts } from 'ts-morph';
import type { LoadOrder } from '../loading/load-order.js';
import { importedBy } from '../loading/steps.js';
import { exportOf, homeOf } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import {
  contains,
  decoratorsOf,
  findAll,
  hasModifier,
  isInType,
  isReference,
  nameOf,
  textWith,
} from '../source/syntax.js';
import { FileDraft } from './file.js';
import { removal, spliced } from './splices.js';
import type { Style } from './style.js';
import { namesUsedIn, parse, tidy } from './tidy.js';

/** Thrown while rewriting, where something turns out not to be movable. The message is the reason. */
export class Unmovable extends Error {}

/** The new text of each file. One that is to go has none. */
export type Changes = ReadonlyMap<string, string | undefined>;

/** All the changes to a project, before any is written. */
export class Draft {
  private readonly files = new Map<string, FileDraft>();
  private readonly added = new Map<string, FileDraft>();

  /** `generated` is the path of the generated container, beside which new files go. */
  constructor(
    private readonly sources: Sources,
    private readonly loading: LoadOrder,
    readonly style: Style,
    readonly generated: string,
  ) {}

  of(node: ts.Node): FileDraft {
    const source = node.getSourceFile();
    if (!this.sources.isEditable(source)) {
      throw new Unmovable(`${this.sources.relative(source.fileName)} would have to change`);
    }
    return this.files.get(source.fileName) ?? this.open(source.fileName, source);
  }

  /** A new file. It is written only if something is declared in it. */
  add(stem: string): FileDraft {
    const pathOf = (name: string): string => posix.join(posix.dirname(this.generated), name);
    const isFree = (name: string): boolean =>
      ['', '.ts', '.tsx', '.js'].every((end) => !existsSync(pathOf(name + end)));
    const name = [stem, `prewire-${stem}`, `prewire-${stem}-2`].find(isFree) ?? `prewire-${stem}-3`;
    return this.added.get(stem) ?? this.added.set(stem, this.open(pathOf(`${name}.ts`), undefined)).get(stem)!;
  }

  private open(path: string, source: ts.SourceFile | undefined): FileDraft {
    const file = new FileDraft(path, source, this.style, (specifier) => this.loading.resolve(specifier, path));
    this.files.set(path, file);
    return file;
  }

  /** An expression or a type as it has to be written in another file. `replace` may give the text of some parts. */
  copy(node: ts.Node, to: FileDraft, replace?: (part: ts.Node) => string | undefined, isValue = false): string {
    return textWith(
      node,
      (part) =>
        replace?.(part) ??
        (isReference(part) || ts.isClassDeclaration(part.parent)
          ? this.reach(part, node, to, isValue || !isInType(part))
          : undefined),
    );
  }

  private reach(name: ts.Node, root: ts.Node, to: FileDraft, isValue: boolean): string | undefined {
    const declaration = this.sources
      .symbolOf(name)
      ?.declarations?.find((one) => one.getSourceFile() === name.getSourceFile());
    if (!declaration || (contains(root, declaration) && declaration !== name.parent)) return undefined;
    const imported = ts.findAncestor(declaration, ts.isImportDeclaration);
    if (!imported) return this.name(declaration, to, isValue);
    if (to.source === name.getSourceFile()) return undefined;
    const [, { specifier, name: exported }] = importedBy(imported).find(([local]) => local.parent === declaration)!;
    const path = name.getSourceFile().fileName;
    const from = specifier.startsWith('.')
      ? (this.loading.resolve(specifier, path) ?? posix.join(posix.dirname(path), specifier))
      : specifier;
    return to.use(from, exported, isValue, name.getText());
  }

  /** The name of a declaration in some file. It is exported if it has to be. */
  name(declaration: ts.Node, to: FileDraft, isValue: boolean): string {
    const name = nameOf(declaration);
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    if (!ts.isSourceFile(statement.parent)) throw new Unmovable(`'${name}' is not declared at the top of a file`);
    return statement.parent === to.source
      ? name
      : to.use(statement.parent.fileName, this.export(declaration, statement), isValue, name);
  }

  /** Makes sure that a declaration is exported, and gives the name that it has then. */
  export(declaration: ts.Node, statement = declaration): string {
    const { checker } = this.sources;
    const module = checker.getSymbolAtLocation(declaration.getSourceFile());
    const isIt = (symbol: ts.Symbol): boolean =>
      (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations?.includes(
        declaration as ts.Declaration,
      ) ?? false;
    const known = module && checker.getExportsOfModule(module).find(isIt);
    if (known) return known.name;
    const decorators: readonly ts.Node[] = decoratorsOf(statement);
    const at = (ts.getModifiers(statement as ts.ClassDeclaration)?.[0] ??
      statement
        .getChildren()
        .find((one) => !ts.isJSDoc(one) && one.getStart() >= (decorators.at(-1)?.end ?? 0)))!.getStart();
    this.of(statement).splice(at, at, 'export ');
    return nameOf(declaration);
  }

  /** The type of an expression or a variable, as it has to be written in some file. */
  typeOf(node: ts.Node, to: FileDraft): string {
    const { checker, files } = this.sources;
    const type = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(node));
    const text = checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType,
    );
    return text.replace(/import\("([^"]+)"[^)]*\)\.([\w$]+)/g, (_, stem: string, name: string) => {
      const file = files.find(({ fileName }) => fileName.replace(/\.\w+$/, '') === stem);
      const home = homeOf(this.sources.program.getSourceFile(`${stem}.d.ts`)) ?? stem;
      const own = file?.statements.find((one) => hasModifier(one, ts.ModifierFlags.Default));
      return to.use(file?.fileName ?? home, name, false, name === 'default' && own ? nameOf(own) : name);
    });
  }

  /** Applies all the changes, and then clears away what they have left unused. */
  finish(): Changes {
    const changes = new Map<string, string | undefined>();
    const drafts = new Map([...this.files].map(([path, file]) => [path, file.changed()]));
    const tokens = this.sources.files.filter(
      (file) =>
        this.sources.isEditable(file) &&
        findAll(file, ts.isNewExpression).some(
          ({ expression }) => expression.getText() === 'Token' && exportOf(this.sources, expression),
        ),
    );
    const used = new Set(
      this.sources.files.flatMap((file) =>
        tokens.length
          ? [
              ...namesUsedIn(
                drafts.has(file.fileName)
                  ? parse(file.fileName, this.files.get(file.fileName)!.withImports(drafts.get(file.fileName)!))
                  : file,
              ),
            ]
          : [],
      ),
    );
    for (const file of this.added.values()) {
      for (const name of namesUsedIn(parse(file.path, file.withImports(drafts.get(file.path)!)))) used.add(name);
    }
    for (const file of tokens) drafts.set(file.fileName, drafts.get(file.fileName) ?? this.of(file).text);
    const isSpare = (statement: ts.Statement, name: string): boolean =>
      /= new Token\b/.test(statement.getText()) && !used.has(name);
    for (const [path, changed] of drafts) {
      const file = this.files.get(path)!;
      const acts = (specifier: string): boolean => this.loading.acts(this.loading.resolve(specifier, path) ?? '');
      const text = file.withImports(
        file.source ? tidy(path, changed, namesUsedIn(file.source), acts, isSpare) : changed,
      );
      if (text !== file.text) changes.set(path, text);
    }
    this.dropEmptied(changes);
    return changes;
  }

  /** A module with nothing left in it goes, with its imports, unless a test or nothing at all imports it. */
  private dropEmptied(changes: Map<string, string | undefined>): void {
    const { sources, loading } = this;
    for (const [path, text] of changes) {
      if (
        text === undefined ||
        !parse(path, text).statements.every((one) => /^export \{\s*\};?$/.test(one.getText()))
      ) {
        continue;
      }
      const importers = loading.importersOf(path).map((one) => sources.program.getSourceFile(one)!);
      if (importers.length === 0 || importers.some((one) => !sources.isEditable(one))) {
        changes.set(
          path,
          text.includes('export') ? text : `${text}export {}${this.style.semicolon}${this.style.newLine}`,
        );
        continue;
      }
      changes.set(path, undefined);
      for (const { fileName, text: old } of importers) {
        const now = changes.has(fileName) ? changes.get(fileName) : old;
        const isOfIt = (one: ts.Statement): boolean =>
          loading.resolve(
            ((one as ts.ImportDeclaration).moduleSpecifier as ts.StringLiteral | undefined)?.text ?? '',
            fileName,
          ) === path;
        const gone = parse(fileName, now ?? '').statements.filter(isOfIt);
        // It goes to the end of the map, so that it is looked at again.
        if (gone.length && (changes.delete(fileName) || now)) {
          changes.set(
            fileName,
            spliced(
              now!,
              gone.map((one) => removal(one)),
            ),
          );
        }
      }
    }
  }
}
