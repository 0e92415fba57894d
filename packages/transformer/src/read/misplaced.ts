import type ts from 'typescript';
import type { ClassReader } from './classes.js';
import { bindingsOf, isFromRuntime } from './imports.js';
import type { Reader } from './reader.js';

/** Reports the markers of a file that stand where nothing reads them. `declared` holds the calls that were read. */
export function reportMisplaced(
  reader: Reader,
  classes: ClassReader,
  file: ts.SourceFile,
  declared: ReadonlySet<ts.Node>,
): void {
  const { ts } = reader.project;
  const imported = runtimeImports(reader, file);
  if (imported.size === 0 && !file.text.includes('@')) return;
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
