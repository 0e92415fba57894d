import { posix } from 'node:path';
import type ts from 'typescript';
import { append } from '../model/groups.js';
import { upperFirst } from '../model/spelling.js';
import { RUNTIME } from '../model/type-ref.js';
import { withoutExtension } from './paths.js';
import type { Project } from './project.js';

type SharedNames = Readonly<Record<string, readonly string[]>>;

/** Gives each declaration its id, which is the same on every machine and, for a library, in every app. */
export class Identity {
  private readonly ids = new Map<ts.Symbol, string>();
  readonly symbols = new Map<string, ts.Symbol>();
  /** See `StoredIndex`. Empty unless the project is a library. */
  readonly sharedNames: SharedNames;

  constructor(
    private readonly project: Project,
    /** The project's name, if it is built as a library. */
    private readonly libraryName?: string,
  ) {
    this.sharedNames = libraryName === undefined ? {} : this.findSharedNames();
  }

  idOf(symbol: ts.Symbol): string {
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

  /** The path of a source file from the folder that holds all of them, less its extension. */
  stemOf(file: ts.SourceFile): string {
    const { project } = this;
    const partsOf = (one: ts.SourceFile = file): string[] => project.absolute(one).split('/');
    const [first, last] = [partsOf(project.files[0]).slice(0, -1), partsOf(project.files.at(-1)).slice(0, -1)];
    const differs = first.findIndex((part, index) => part !== last[index]);
    const below = partsOf(file).slice(differs < 0 ? first.length : differs);
    return withoutExtension(below.join('/'));
  }

  private computeId(symbol: ts.Symbol): string {
    const { ts } = this.project;
    const declaration = symbol.declarations![0]!;
    const names = [this.nameOf(declaration)];
    for (let node = declaration.parent; node && !ts.isSourceFile(node); node = node.parent) {
      if (ts.isModuleDeclaration(node) && node.flags & ts.NodeFlags.GlobalAugmentation) {
        return `global#${names.join('.')}`;
      }
      if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) {
        return `${node.name.text.replace(/^node:/, '')}#${names.join('.')}`;
      }
      if (ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node) || ts.isClassDeclaration(node)) {
        names.unshift(this.nameOf(node));
      }
      if (ts.isFunctionLike(node) || ts.isBlock(node)) {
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
    return found ? found.name + stem.slice(found.root.length) : project.relative(file);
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
