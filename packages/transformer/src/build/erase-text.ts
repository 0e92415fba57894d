import type ts from 'typescript';
import type { Syntax } from '../read/compiler.js';
import type { Erasures } from '../read/erasures.js';
import { bindingsOf, isFromRuntime, type Binding } from '../read/imports.js';
import type { Project } from '../read/project.js';
import { findAll } from '../read/syntax.js';

/**
 * Takes the markers out of a source's text, and leaves it fit to be type-checked. Everything else stays on its line,
 * and but for the rest of an import's line in its column, so source maps hold.
 */
export function eraseText(
  project: Project,
  file: ts.SourceFile,
  { decorators, imports, unused, local }: Erasures,
): string {
  const edits = [
    ...[...decorators].map((node) => [node, needsSemicolon(project, node) ? ';' : ''] as const),
    ...[...imports].map(([node, kept]) => [node, importOf(project, node, kept, unused)] as const),
  ];
  let [result, done] = ['', 0];
  for (const [node, replacement] of edits.sort(([a], [b]) => a.pos - b.pos)) {
    if (replacement === undefined) continue;
    const start = node.getStart(file);
    const blank = file.text.slice(start, node.end).replace(/[^\r\n]/g, ' ');
    result += file.text.slice(done, start) + blank.replace(/^ */, (first) => replacement.padEnd(first.length));
    done = node.end;
  }
  return result + file.text.slice(done) + usesOf(project, file, local);
}

/** A constant that only markers used would count as unused. A link in a doc comment is a use. */
function usesOf({ ts, program }: Project, file: ts.SourceFile, local: readonly string[]): string {
  if (!program.options.noUnusedLocals || local.length === 0) return '';
  const variables = file.statements.filter(ts.isVariableStatement).filter(({ modifiers }) => !modifiers?.length);
  const names = variables
    .flatMap(({ declarationList }) => findAll(ts, declarationList, ts.isIdentifier))
    .map(({ text }) => text);
  const links = local.filter((name) => names.includes(name)).map((name) => `{@link ${name}}`);
  return links.length ? `\n/** ${links.join(' ')} */ ;\n` : '';
}

/** A field that lacks its semicolon would run into a computed name, a generator, or a member named like an operator. */
function needsSemicolon({ ts }: Project, decorator: ts.Node): boolean {
  const member = decorator.parent as ts.ClassElement;
  if (ts.isClassLike(member) || !ts.isClassLike(member.parent) || decorator.pos !== member.pos) return false;
  const before = member.parent.members.find(({ end }) => end === member.pos);
  return before !== undefined && ts.isPropertyDeclaration(before) && !before.getText().endsWith(';');
}

/** An import without what only the markers used. `kept` are the bindings that are needed as values. */
function importOf(
  { ts, program }: Project,
  node: ts.Statement,
  kept: ReadonlySet<Binding>,
  unused: ReadonlySet<string>,
): string | undefined {
  const rest = bindingsOf(ts, node).filter(({ name }) => !unused.has(name!.text));
  const isRuntime = isFromRuntime(ts, node);
  if (isRuntime && rest.length === 0) return '';
  if (!ts.isImportDeclaration(node)) return undefined;
  if (rest.length === 0) return `import ${sourceOf(node)}`;
  const statement = importOnly(ts, node, rest, isRuntime && kept.size === 0);
  // The runtime has no side effects. Any other module is still loaded when only types are taken from it.
  return isRuntime || kept.size || program.options.verbatimModuleSyntax
    ? statement
    : `${statement} import ${sourceOf(node)}`;
}

const sourceOf = (node: ts.ImportDeclaration): string =>
  node
    .getSourceFile()
    .text.slice(node.moduleSpecifier.getStart(), node.end)
    .replace(/\s*\n\s*/g, ' ')
    .replace(/;?$/, ';');

/** An import with just some of its bindings, on one line. */
export function importOnly(
  ts: Syntax,
  node: ts.ImportDeclaration,
  bindings: readonly Binding[],
  isTypeOnly: boolean,
): string {
  const named = bindings
    .filter(ts.isImportSpecifier)
    .map(
      ({ isTypeOnly: isType, propertyName, name }) =>
        `${isType && !isTypeOnly ? 'type ' : ''}${propertyName ? `${propertyName.getText()} as ` : ''}${name.text}`,
    );
  const whole = bindings
    .filter((one) => !ts.isImportSpecifier(one))
    .map((one) => `${ts.isNamespaceImport(one) ? '* as ' : ''}${one.name!.text}`);
  return `import ${isTypeOnly ? 'type ' : ''}${[...whole, ...(named.length ? [`{ ${named.join(', ')} }`] : [])].join(', ')} from ${sourceOf(node)}`;
}
