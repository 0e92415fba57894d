import type ts from 'typescript';
import { asWarning, problemAt } from '../model/problem.js';
import { nameOfId, runtimeId } from '../model/type-ref.js';
import type { ClassReader } from './classes.js';
import { bindingsOf, isFromRuntime } from './imports.js';
import type { Reader } from './reader.js';
import { findAll } from './syntax.js';
import { tagsOn } from './tags.js';

/** Reports the markers of a file that stand where nothing reads them. `declared` holds the calls that were read. */
export function reportMisplaced(
  reader: Reader,
  classes: ClassReader,
  file: ts.SourceFile,
  declared: ReadonlySet<ts.Node>,
): void {
  const { ts } = reader.project;
  const imported = runtimeImports(reader, file);
  if (!mayHaveMore(reader, file, imported)) return;
  const { forEachChild, isCallExpression, isDecorator } = ts;
  const stack: ts.Node[] = file.statements.filter((statement) => !ts.isImportDeclaration(statement));
  const push = (child: ts.Node): void => void stack.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isDecorator(node)) {
      const owner = node.parent.parent;
      // The members of a mixin count, though the mixin itself cannot be a component.
      const symbol = !reader.seen.has(node) && ts.isClassLike(owner) && reader.project.classOf(owner);
      const hasFailed = symbol && !classes.read(reader.identity.idOf(symbol));
      if (!reader.seen.has(node) && !hasFailed) reportDecorator(reader, node);
      continue;
    }
    if (isCallExpression(node) && !declared.has(node)) {
      const root = ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : node.expression;
      if (ts.isIdentifier(root) && imported.has(root.text)) reportCall(reader, node);
    }
    forEachChild(node, push);
  }
}

/** Walking a file takes long, and its text mostly shows that each marker in it has been read. */
function mayHaveMore({ seenAt }: Reader, file: ts.SourceFile, imported: ReadonlySet<string>): boolean {
  const read = seenAt.get(file) ?? [];
  const rest = [...file.text.matchAll(/@(?![\w-]+\/)|[\p{L}_$][\p{L}\p{N}_$]*(?=\s*[(<.!?/])/gu)];
  return rest.some(({ 0: word, index }) =>
    word === '@' ? !read.includes(index) : imported.has(word) && !read.includes(index - 1),
  );
}

/** Likewise for tags. */
export function reportMisplacedTags(reader: Reader, classes: ClassReader, file: ts.SourceFile): void {
  const { project, tags } = reader;
  const { ts } = project;
  if (!tags) return reportTagsWhileOff(reader, file);
  if (!tags.mayHaveMore(file)) return;
  const isCommented = (node: ts.Node): node is ts.Node => node !== file && tags.hasUnread(node);
  for (const node of findAll(ts, file, isCommented)) {
    const symbol = ts.isClassLike(node.parent) && project.classOf(node.parent);
    if ((symbol && !classes.read(reader.identity.idOf(symbol))) || !tags.hasUnread(node)) continue;
    for (const { id, place } of tags.on(node)) {
      const fix =
        'Move it to an exported class, to a member of one, or to a function or constant at the top of the file.';
      reader.problems.push(
        problemAt('invalid-marker', place, `@${nameOfId(id)} does nothing on this declaration.`, fix),
      );
    }
  }
}

function reportTagsWhileOff({ project, rules, problems }: Reader, file: ts.SourceFile): void {
  if (!/\*\s*@\p{Lu}/u.test(file.text)) return;
  const bare = file.statements.filter((node) => !(node as ts.ClassDeclaration).modifiers?.some(project.ts.isDecorator));
  const tag = bare
    .flatMap((node) => tagsOn(project.ts, node))
    .find(
      ({ name, isInDocComment }) =>
        isInDocComment && (name === 'Provides' || rules[runtimeId(name)]?.componentOptionsAt !== undefined),
    );
  if (!tag) return;
  const fix = 'To have markers in doc comments, add "comments": true to the plugin entry.';
  problems.push(
    asWarning(
      problemAt(
        'invalid-marker',
        project.placeIn(file, tag.start, tag.end),
        `@${tag.name} does nothing in a comment.`,
        fix,
      ),
    ),
  );
}

function reportDecorator(reader: Reader, decorator: ts.Decorator): void {
  const { ts } = reader.project;
  const found = reader.finder.find(decorator.expression);
  if (!found || found.origin === 'foreign') return;
  const refuse = (where: string, fix: string): void =>
    reader.invalid(decorator, `@${found.symbol.name} does nothing on ${where}.`, fix);
  if (ts.isClassLike(decorator.parent)) {
    refuse('a class that generated code cannot import', 'Declare the class at the top of its file, and export it.');
  } else if (ts.isParameter(decorator.parent)) {
    refuse('a parameter', "Take it off: a parameter is injected by its type. Use Named<'name', T> to choose by name.");
  } else {
    refuse('this declaration', 'Move it to a class, method, field or setter.');
  }
}

function reportCall(reader: Reader, call: ts.CallExpression): void {
  const { ts } = reader.project;
  const found = reader.finder.find(call.expression);
  if (found?.origin !== 'runtime') return;
  const { name } = found.symbol;
  if (name === 'supplied' || name === 'annotation') {
    reader.invalid(call, `${name}() does nothing here.`, 'Assign it to an exported constant at the top of a file.');
  } else if (reader.rules[reader.identity.idOf(found.symbol)] && !ts.isVariableDeclaration(call.parent)) {
    reader.invalid(
      call,
      `calling ${name} does nothing, because markers are read at build time.`,
      `Write @${name} on the declaration, or make a stereotype with annotation({ component: true }).`,
    );
  }
}

function runtimeImports({ project: { ts } }: Reader, file: ts.SourceFile): Set<string> {
  const imports = file.statements.filter((statement) => isFromRuntime(ts, statement));
  return new Set(imports.flatMap((statement) => bindingsOf(ts, statement)).map(({ name }) => name!.text));
}
