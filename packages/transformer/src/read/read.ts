import type ts from 'typescript';
import { entriesOf } from '../model/constant.js';
import type { Inspection } from '../model/inspection.js';
import type { MarkerRule } from '../model/markers.js';
import { comparePlaces, type Constraints, type Model } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import type { StoredIndex } from '../model/stored-index.js';
import { argumentsOf, nameOfId } from '../model/type-ref.js';
import { ClassReader } from './classes.js';
import { readConstants } from './constants.js';
import { constraintsOf } from './constraints.js';
import { traitsOf } from './declarations.js';
import { Identity } from './identity.js';
import { reportHiddenMixins, reportProviderCalls } from './idle.js';
import { ImportGraph } from './import-graph.js';
import { readIndexOption } from './index-option.js';
import { reportMisplaced, reportMisplacedTags } from './misplaced.js';
import { Names } from './names.js';
import type { Project } from './project.js';
import { publicEntries, publicDeclarations, type Manifest } from './public-entries.js';
import { Reader } from './reader.js';
import { References } from './references.js';
import { readStandalone } from './standalone.js';
import { referenceName } from './syntax.js';

export interface ReadOptions {
  /** Whether to scan a file, given its path from the project's folder. */
  includes(file: string): boolean;
  readonly index: readonly string[];
  readonly markers: Readonly<Record<string, MarkerRule>>;
  readonly inspections: readonly Inspection[];
  readonly comments: boolean;
  /** The project's `package.json`, if it is built as a library. */
  readonly library?: (Manifest & { readonly name: string }) | undefined;
}

export interface Reading {
  readonly model: Model;
  readonly problems: readonly Problem[];
  readonly breaks: Constraints;
  readonly hasDecorators: boolean;
  /** For a library: how apps name its declarations, and how they reach them if it has public entries. */
  readonly sharedNames: StoredIndex['sharedNames'];
  readonly publicDeclarations: Model['declarations'] | undefined;
}

/** Reads a program into the model. Nothing of the compiler is left in the result. */
export function readProject(project: Project, options: ReadOptions): Reading {
  const names = new Names();
  const first = readWith(project, options, names);
  return names.isStale ? readWith(project, options, names) : first;
}

function readWith(project: Project, options: ReadOptions, names: Names): Reading {
  const { ts } = project;
  const identity = new Identity(project, options.library?.name);
  const references = new References(project, new ImportGraph(project));
  const indexed = readIndexOption(project, references, options.index);
  const infersMethods =
    options.library !== undefined ||
    options.inspections.some(({ needsMethodsWith }) => needsMethodsWith && uses(project, needsMethodsWith, options));
  const reader = new Reader(
    project,
    identity,
    options.markers,
    options.inspections,
    new Set(indexed.symbols),
    infersMethods,
    names,
    options.comments,
  );
  const scanned = new Set(project.files.filter((file) => options.includes(project.relative(file))));
  const statements = new Map(project.files.map((file) => [file, topLevel(project, file)]));
  const scannedStatements = [...scanned].flatMap((file) => statements.get(file)!);

  project.checker.expect(() => scannedStatements.flatMap((statement) => namesToAsk(project, statement)));
  // Aliases come first, as one may give a name to an anonymous type that a provider returns.
  const aliases = readAliases(reader, scannedStatements);
  const { supplied, annotations, calls } = readConstants(reader, [...statements.values()].flat(), scanned);
  const known = [...annotations, ...project.libraries.flatMap(({ index }) => index.model.annotations)];
  if (reader.tags) reader.tags.annotations = known.map(({ id }) => id);
  const classes = new ClassReader(
    reader,
    scanned,
    new Map(known.map(({ id, options }) => [id, entriesOf(options).get('component')])),
  );
  for (const node of scannedStatements.filter(ts.isClassDeclaration)) {
    const symbol = project.classOf(node);
    if (symbol) classes.read(identity.idOf(symbol));
  }
  for (const found of options.comments ? scannedStatements.flatMap((one) => readStandalone(reader, one) ?? []) : []) {
    classes.classes.set(found.id, found);
  }
  for (const { types } of supplied) classes.readType(types[0]);
  for (const file of scanned) {
    reportMisplaced(reader, classes, file, calls);
    reportMisplacedTags(reader, classes, file);
  }
  classes.follow();
  const read = [...classes.classes.values()].sort((a, b) => comparePlaces(a.place, b.place));
  reportHiddenMixins(reader, read, options.library !== undefined);
  reportProviderCalls(reader, read);

  const indexedIds = [...new Set(indexed.symbols.map((symbol) => identity.idOf(symbol)))];
  const symbols = [...identity.symbols].sort(([a], [b]) => (a < b ? -1 : 1));
  const declarations = Object.fromEntries(
    symbols.map(([id, symbol]) => [id, { ...references.declarationOf(symbol, id), ...traitsOf(reader, symbol, id) }]),
  );
  const entries = options.library && publicEntries(project, identity, options.library);
  return {
    model: {
      declarations: { ...reader.tags?.declarations, ...declarations },
      classes: read,
      supplied,
      annotations,
      aliases,
      indexed: indexedIds,
      opensScopes: [...scanned].some(({ text }) => text.includes('.createScope(')),
    },
    problems: [...indexed.problems, ...reader.problems],
    hasDecorators: reader.seen.size > 0,
    breaks: constraintsOf(reader),
    sharedNames: identity.sharedNames,
    publicDeclarations: entries?.size
      ? { ...reader.tags?.declarations, ...publicDeclarations(project, entries, symbols, declarations) }
      : undefined,
  };
}

function uses({ files, libraries }: Project, module: string, { comments, markers }: ReadOptions): boolean {
  const tags = Object.keys(markers)
    .filter((id) => comments && markers[id]!.from === module)
    .map((id) => `@${nameOfId(id)}`);
  return (
    files.some(({ text }) => [module, ...tags].some((word) => text.includes(word))) ||
    libraries.some(({ index }) =>
      Object.values(index.model.declarations).some(({ asValue }) => asValue?.package === module),
    )
  );
}

/** The statements of a file and of its namespaces. */
function topLevel(
  project: Project,
  node: ts.SourceFile | ts.ModuleBody | ts.ModuleDeclaration | undefined,
): ts.Statement[] {
  const { ts } = project;
  if (!node || ts.isIdentifier(node)) return [];
  if (ts.isModuleDeclaration(node)) {
    return project.hasModifier(node, ts.ModifierFlags.Ambient) ? [] : topLevel(project, node.body as ts.ModuleBody);
  }
  return node.statements.flatMap((statement) =>
    ts.isModuleDeclaration(statement) ? topLevel(project, statement) : [statement],
  );
}

/** The names in a class that reading it is sure to ask about: its own, its markers', and those of the types that it is given. */
function namesToAsk({ ts }: Project, node: ts.Statement): ts.Node[] {
  if (!ts.isClassDeclaration(node)) return [];
  const names: ts.Node[] = node.name ? [node.name] : [];
  const addType = (type: ts.Node | undefined): void => {
    const name = type && referenceName(ts, type);
    if (name) names.push(name);
    if (type && (!name || (type as ts.TypeReferenceNode).typeArguments)) ts.forEachChild(type, addType);
  };
  for (const holder of [node, ...node.members] as ts.MethodDeclaration[]) {
    const markers = holder.modifiers?.filter(ts.isDecorator) ?? [];
    for (const { expression } of markers) {
      names.push(ts.isCallExpression(expression) ? expression.expression : expression);
    }
    if (markers.length || ts.isConstructorDeclaration(holder)) {
      for (const { type } of [holder, ...(holder.parameters ?? [])]) addType(type);
    }
  }
  node.heritageClauses?.forEach(addType);
  return names;
}

function readAliases(reader: Reader, statements: readonly ts.Statement[]): Model['aliases'] {
  const { project, identity, types } = reader;
  return statements.filter(project.ts.isTypeAliasDeclaration).flatMap((node) => {
    const symbol = node.typeParameters ? undefined : project.symbolAt(node.name);
    if (!symbol) return [];
    const id = identity.idOf(symbol);
    const type = reader.attempt(node, () =>
      types.fromSymbol(symbol, [], () => types.checked.unnamed(project.checker.declaredTypeOf(symbol))),
    );
    return !type || argumentsOf(type, id) ? [] : [{ id, type }];
  });
}
