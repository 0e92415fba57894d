import { posix } from 'node:path';
import { Node, Project, SyntaxKind, type ClassDeclaration, type MethodDeclaration, type SourceFile } from 'ts-morph';
import { comparePlaces } from '../model/model.js';
import { lowerFirst } from '../model/spelling.js';
import { openText } from '../build/disk.js';
import { scannedBy } from '../build/layout.js';
import { isGenerated } from '../build/output.js';
import type { Binding } from './binding.js';
import { Decisions, type Verdict } from './decide.js';
import { Edits } from './edits.js';
import type { Point } from './points.js';
import { oldDecorators, type Library } from './source.js';
import { marksClass, Survey, type Note, type Target } from './survey.js';

export interface Migration {
  readonly components: number;
  readonly injectionPoints: { readonly total: number; readonly converted: number };
  readonly bindings: { readonly total: number; readonly converted: number };
  /** What is left to do by hand, at its line before and after the changes. */
  readonly manual: readonly { file: string; line: number; newLine: number; reason: string }[];
  readonly changed: readonly { file: string; save(): void }[];
}

type EditsOf = (node: Node) => Edits;

const HOOKS: Readonly<Record<string, string>> = { postConstruct: 'PostConstruct', preDestroy: 'PreDestroy' };
const NEST_HOOKS: Readonly<Record<string, string>> = { onModuleInit: 'PostConstruct', onModuleDestroy: 'PreDestroy' };

/** Works out how to rewrite a project from tsyringe, InversifyJS or NestJS. It writes nothing itself. */
export function planMigration(configPath: string, fileNames: readonly string[]): Migration {
  const relative = (path: string): string => posix.relative(posix.dirname(configPath), path);
  const project = new Project({ tsConfigFilePath: configPath, skipAddingFilesFromTsConfig: true });
  const opened = new Map(fileNames.filter((path) => /\.[mc]?tsx?$/.test(path)).map((path) => [path, openText(path)!]));
  const all = [...opened].map(([path, { text }]) => project.createSourceFile(path, text, { overwrite: true }));
  const files = all.filter(
    (file) =>
      !file.isDeclarationFile() && !isGenerated(file.getFullText()) && scannedBy({})(relative(file.getFilePath())),
  );
  const manual: { file: string; line: number; reason: string }[] = [];
  const note: Note = (node, reason) =>
    void manual.push({ file: relative(node.getSourceFile().getFilePath()), line: node.getStartLineNumber(), reason });
  const edits = new Map<SourceFile, Edits>();
  const editsOf: EditsOf = (node) => {
    const file = node.getSourceFile();
    return edits.get(file) ?? edits.set(file, new Edits(file)).get(file)!;
  };

  const survey = new Survey(files, note);
  const decisions = new Decisions(survey);
  for (const declaration of survey.classes) {
    if (!survey.refused.has(declaration)) rewriteClass(declaration, survey.targets.get(declaration), editsOf, note);
  }
  for (const [point, verdict] of decisions.verdicts) rewritePoint(point, verdict, editsOf, note);
  // A binding that a point still waits on is the only record of what that point got.
  const awaited = new Set(
    [...decisions.verdicts].flatMap(([{ token }, { kind }]) => (kind === 'manual' ? [token] : [])),
  );
  const dropped = survey.bindings.filter((binding) =>
    rewriteBinding(binding, survey, decisions, awaited.has(binding.token), editsOf, note),
  );
  const changed = [...edits].flatMap(([file, changes]) => {
    const text = changes.apply();
    return text === file.getFullText()
      ? []
      : [{ file: relative(file.getFilePath()), save: () => opened.get(file.getFilePath())!.save(text) }];
  });

  const moved = new Map([...edits].map(([file, changes]) => [relative(file.getFilePath()), changes]));
  return {
    components: survey.targets.size,
    injectionPoints: {
      total: survey.points.length,
      converted: [...decisions.verdicts.values()].filter(({ kind }) => kind !== 'manual').length,
    },
    bindings: { total: survey.bindings.length, converted: dropped.length },
    manual: manual
      .map((one) => ({ ...one, newLine: moved.get(one.file)?.lineAfter(one.line) ?? one.line }))
      .sort((a, b) => comparePlaces({ ...a, column: 0, length: 0 }, { ...b, column: 0, length: 0 })),
    changed,
  };
}

function markerOf({ declaration, library, lifetime, name, primary, order }: Target, edits: Edits): string {
  const options = [
    ...(name === lowerFirst(declaration.getName()!) ? [] : [`name: ${edits.quote(name)}`]),
    // Only NestJS builds its singletons at start.
    ...(lifetime === 'singleton' && library !== 'nest' ? ['lazy: true'] : []),
    ...(lifetime === 'singleton' ? [] : [`scope: ${edits.quote(lifetime)}`]),
    ...(primary ? ['primary: true'] : []),
    ...(order === undefined ? [] : [`order: ${order}`]),
  ];
  return `@${edits.use('Component')}${options.length ? `({ ${options.join(', ')} })` : ''}`;
}

function rewriteClass(declaration: ClassDeclaration, target: Target | undefined, editsOf: EditsOf, note: Note): void {
  const decorators = oldDecorators(declaration);
  const [first, ...more] = decorators.filter(marksClass);
  for (const { node, name, library } of decorators) {
    if (!marksClass({ name }) && (library !== 'nest' || name === 'Controller')) {
      note(node, `@${name} was not converted.`);
    }
  }
  if (!first && !target) return;
  const edits = editsOf(declaration);
  if (target && first) edits.replace(first.node, markerOf(target, edits));
  else if (target) edits.mark(declaration, markerOf(target, edits));
  for (const { node } of target ? more : [first!, ...more]) edits.remove(node);
  if (target && !declaration.isExported()) {
    edits.insert(declaration.getFirstChildByKindOrThrow(SyntaxKind.ClassKeyword).getStart(), 'export ');
  }
  const library = target?.library ?? first!.library;
  for (const method of declaration.getMethods()) {
    rewriteHooks(method, library, target?.lifetime === 'transient', edits, note);
  }
}

/** The marker for a method that the old container calls because of its name. */
function hookByName(method: MethodDeclaration, library: Library): string | undefined {
  const name = method.getName();
  if (library === 'nest') return Object.hasOwn(NEST_HOOKS, name) ? NEST_HOOKS[name] : undefined;
  return library === 'tsyringe' && name === 'dispose' && method.getParameters().length === 0 ? 'PreDestroy' : undefined;
}

function rewriteHooks(
  method: MethodDeclaration,
  library: Library,
  isTransient: boolean,
  edits: Edits,
  note: Note,
): void {
  const name = method.getName();
  for (const old of oldDecorators(method)) {
    if (Object.hasOwn(HOOKS, old.name)) edits.replace(old.node, `@${edits.use(HOOKS[old.name]!)}`);
  }
  const hook = hookByName(method, library);
  if (hook === 'PreDestroy' && isTransient) {
    note(method, `${name}() is no longer called, because Prewire does not track transients.`);
  } else if (hook) edits.mark(method, `@${edits.use(hook)}`);
  if (library === 'nest' && /^(on|before)Application\w+$/.test(name)) {
    note(method, `${name}() is no longer called. Listen for ContainerStarted or ContainerClosing.`);
  }
}

function rewritePoint({ node, decorators, isOptional }: Point, verdict: Verdict, editsOf: EditsOf, note: Note): void {
  if (verdict.kind === 'manual') return note(node, `'${node.getName()}' was not converted, because ${verdict.reason}.`);
  const edits = editsOf(node);
  const isProperty = Node.isPropertyDeclaration(node);
  decorators.forEach((decorator, index) =>
    isProperty && index === 0 ? edits.replace(decorator.node, `@${edits.use('Inject')}`) : edits.remove(decorator.node),
  );
  const type = node.getTypeNodeOrThrow();
  const widens =
    isOptional && !node.hasQuestionToken() && !node.hasInitializer() && !/\bundefined\b/.test(type.getText());
  if (verdict.kind === 'named') edits.insert(type.getStart(), `${edits.use('Named')}<${edits.quote(verdict.name)}, `);
  edits.insert(type.getEnd(), (verdict.kind === 'named' ? '>' : '') + (widens ? ' | undefined' : ''));
}

/** Removes a binding that a marker now stands for, and tells whether it did. */
function rewriteBinding(
  binding: Binding,
  survey: Survey,
  decisions: Decisions,
  isAwaited: boolean,
  editsOf: EditsOf,
  note: Note,
): boolean {
  const { node, label, token, obstacle, library } = binding;
  const ends = binding.alias === undefined ? [binding] : survey.resolve(binding.alias, library);
  const isPlain = ends.length > 0 && ends.every((end) => end.class && survey.targets.has(end.class));
  if (Node.isDecorator(node)) return isPlain;
  if (token === undefined) note(node, `the binding of ${label} was kept, because its token is only known at run time.`);
  else if (!binding.class && binding.alias === undefined) {
    note(
      node,
      `${label} is bound to a value or a factory. Provide it under the name '${decisions.nameOf(binding)}', with @Provides or supplied().`,
    );
  } else if (obstacle) note(node, `the binding of ${label} was kept, because ${obstacle}.`);
  else if (!isPlain) note(node, `the binding of ${label} was kept, because what it leads to is not a component.`);
  else if (isAwaited) {
    note(node, `the binding of ${label} was kept, because a place that asks for it was not converted.`);
  } else {
    editsOf(node).remove(node);
    return true;
  }
  return false;
}
