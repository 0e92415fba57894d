import { posix } from 'node:path';
import type ts from 'typescript';
import { append, uniqueBy } from '../model/groups.js';
import { upperFirst } from '../model/spelling.js';
import { RUNTIME } from '../model/type-ref.js';
import type { Entity } from './compiler.js';
import { specifierOf } from './imports.js';
import { withoutExtension } from './paths.js';
import type { Package, Project } from './project.js';
import { isGlobalBlock } from './syntax.js';

type SharedNames = Readonly<Record<string, readonly string[]>>;

/** Gives each declaration its id, which is the same on every machine and, for a library, in every app. */
export class Identity {
  private readonly ids = new Map<Entity, string>();
  private versions: Map<string, (string | undefined)[]> | undefined;
  readonly symbols = new Map<string, Entity>();
  /** See `StoredIndex`. Empty unless the project is a library. */
  readonly sharedNames: SharedNames;

  constructor(
    private readonly project: Project,
    /** The project's name, if it is built as a library. */
    private readonly libraryName?: string,
  ) {
    this.sharedNames = libraryName === undefined ? {} : this.findSharedNames();
  }

  idOf(symbol: Entity): string {
    let id = this.ids.get(symbol);
    if (id === undefined) {
      this.ids.set(symbol, (id = this.computeId(symbol)));
      if (!this.symbols.has(id)) this.symbols.set(id, symbol);
    }
    return id;
  }

  /** The name that a declaration goes by. An anonymous default export takes its file's. */
  nameOf(node: ts.Declaration): string {
    const { ts } = this.project;
    const name = ts.getNameOfDeclaration(node);
    if (name && (ts.isIdentifier(name) || ts.isStringLiteral(name))) return name.text;
    if (ts.isClassExpression(node)) return 'Mixin';
    const words = withoutExtension(posix.basename(node.getSourceFile().fileName)).split(/[^\p{L}\p{N}]+/u);
    return words.map(upperFirst).join('');
  }

  /** What a file, or a `declare module`, is known by. */
  moduleNameOf(node: ts.SourceFile | ts.ModuleDeclaration): string {
    return this.project.ts.isSourceFile(node) ? this.moduleOf(node, '') : node.name.text.replace(/^node:/, '');
  }

  /** The path of a source file from the folder that holds all of them, less its extension. */
  stemOf(file: ts.SourceFile): string {
    const { project } = this;
    const partsOf = (one: ts.SourceFile = file): string[] => project.absolute(one).split('/');
    const [first, last] = [partsOf(project.files[0]).slice(0, -1), partsOf(project.files.at(-1)).slice(0, -1)];
    const differs = first.findIndex((part, index) => part !== last[index]);
    const below = partsOf(file).slice(differs < 0 ? first.length : differs);
    return withoutExtension(below.join('/'));
  }

  private computeId(symbol: Entity): string {
    const { ts } = this.project;
    const declaration = this.project.checker.declarationsOf(symbol)[0]!;
    const names = [this.nameOf(declaration)];
    // A class in a list or an object has no name that is its own in the file.
    const isUnnamed =
      ts.isClassExpression(declaration) && !(ts.isVariableDeclaration(declaration.parent) && !declaration.name);
    for (let node = declaration.parent; node && !ts.isSourceFile(node); node = node.parent) {
      if (ts.isModuleDeclaration(node) && isGlobalBlock(ts, node)) {
        return `global#${names.join('.')}`;
      }
      if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) {
        return `${node.name.text.replace(/^node:/, '')}#${names.join('.')}`;
      }
      if (ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node) || ts.isClassDeclaration(node)) {
        names.unshift(this.nameOf(node));
      }
      if (ts.isFunctionLike(node) || ts.isBlock(node) || isUnnamed) {
        return `${this.moduleOf(declaration, '')}#${names.join('.')}@${declaration.pos}`;
      }
    }
    const name = names.join('.');
    return `${this.moduleOf(declaration, names[0]!)}#${name}`;
  }

  private moduleOf(declaration: ts.Declaration, name: string): string {
    const { project, libraryName } = this;
    const file = declaration.getSourceFile();
    if (!project.ts.isExternalModule(file) && !/\.[mc]?js$/.test(file.fileName)) return 'global';
    if (project.owns(file)) {
      if (libraryName === undefined) return project.relative(file);
      return name && !Object.hasOwn(this.sharedNames, name) ? libraryName : `${libraryName}/${this.stemOf(file)}`;
    }
    const stem = withoutExtension(project.absolute(file));
    const found = project.packageOf(file);
    if (found?.name === RUNTIME) return RUNTIME;
    const index = project.libraryOf(file)?.index;
    if (index) {
      const sources = Object.hasOwn(index.sharedNames, name) ? index.sharedNames[name]! : [];
      const source = sources.filter((path) => stem.endsWith(`/${path}`)).sort((a, b) => b.length - a.length)[0];
      return source === undefined ? index.name : `${index.name}/${source}`;
    }
    return found ? this.labelOf(found) + stem.slice(found.root.length) : project.relative(file);
  }

  /** A package goes by its name, unless the project itself imports several versions of it, through aliases. */
  private labelOf({ name, version }: Package): string {
    const versions = name === RUNTIME ? undefined : (this.versions ??= this.importedVersions()).get(name);
    return versions && new Set(versions).size > 1 ? `${name}@${version}` : name;
  }

  private importedVersions(): Map<string, (string | undefined)[]> {
    const { project } = this;
    const specifiers = project.files.flatMap(({ statements }) =>
      statements.flatMap((one) => specifierOf(project.ts, one) ?? []),
    );
    const versions = new Map<string, (string | undefined)[]>();
    for (const specifier of uniqueBy(
      specifiers.filter(({ text }) => !/^(\.|node:)/.test(text)),
      ({ text }) => text,
    )) {
      const path = project.program.resolveModule(specifier.text, project.directory, 'import');
      const found = path === undefined ? undefined : project.packageAt(posix.dirname(path));
      if (found) append(versions, found.name, found.version);
    }
    return versions;
  }

  private findSharedNames(): SharedNames {
    const { ts, files } = this.project;
    const stems = new Map<string, string[]>();
    for (const file of files) {
      const declarations = file.statements.flatMap((statement): readonly ts.Declaration[] => {
        if (ts.isVariableStatement(statement)) {
          return statement.declarationList.declarations.filter(({ name }) => ts.isIdentifier(name));
        }
        const named = [
          ts.isClassDeclaration,
          ts.isInterfaceDeclaration,
          ts.isTypeAliasDeclaration,
          ts.isEnumDeclaration,
          ts.isFunctionDeclaration,
          ts.isModuleDeclaration,
        ];
        return named.some((test) => test(statement)) ? [statement as ts.DeclarationStatement] : [];
      });
      for (const name of new Set(declarations.map((node) => this.nameOf(node)))) append(stems, name, this.stemOf(file));
    }
    return Object.fromEntries([...stems].filter(([, found]) => found.length > 1));
  }
}
