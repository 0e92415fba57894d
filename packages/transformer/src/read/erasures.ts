import type ts from 'typescript';
import { RUNTIME } from '../model/type-ref.js';
import type { MarkerFinder } from './markers.js';
import type { Project } from './project.js';
import { specifierOf } from './references.js';

export type Binding = ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier | ts.ImportEqualsDeclaration;

/** What can go from a file, since markers do nothing at run time. */
export interface Erasures {
  readonly decorators: ReadonlySet<ts.Node>;
  /** For each import that the markers used, the bindings that are still needed as values. */
  readonly imports: ReadonlyMap<ts.Statement, ReadonlySet<Binding>>;
}

/** The runtime has no side effects. Any other module is still loaded when nothing is taken from it. */
export const isPure = ({ ts }: Project, statement: ts.Statement): boolean =>
  /^(\/|$)/.test(specifierOf(ts, statement)?.text.split(RUNTIME)[1] ?? '-');

export function bindingsOf({ ts }: Project, statement: ts.Statement): Binding[] {
  if (ts.isImportEqualsDeclaration(statement)) return specifierOf(ts, statement) ? [statement] : [];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const named = clause?.namedBindings;
  return [...(clause?.name ? [clause] : []), ...(!named ? [] : ts.isNamespaceImport(named) ? [named] : named.elements)];
}

export function findErasures(project: Project, finder: MarkerFinder, file: ts.SourceFile): Erasures | undefined {
  if (!file.text.includes('@')) return undefined;
  const { ts, program } = project;
  const options = program.getCompilerOptions();
  const decorators = new Set<ts.Node>();
  const names = { erased: new Set<string>(), live: new Set<string>(), typed: new Set<string>() };
  let othersRemain = false;
  const stack = file.statements
    .filter((statement) => !bindingsOf(project, statement).length)
    .map((node): [ts.Node, Set<string>] => [node, names.live]);
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [node] = top;
    let [, found] = top;
    if (ts.isIdentifier(node)) found.add(node.text);
    if (ts.isDecorator(node) && found === names.live) {
      if (finder.find(node.expression)) found = decorators.add(node) && names.erased;
      else othersRemain = true;
    }
    if (found === names.live && ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) found = names.typed;
    if (
      ts.isHeritageClause(node) &&
      (node.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(node.parent))
    )
      found = names.typed;
    ts.forEachChild(
      node,
      (child) => void ((ts.isPropertyAccessExpression(node) && child === node.name) || stack.push([child, found])),
    );
  }
  if (decorators.size === 0) return undefined;

  const isNeeded = (binding: Binding): boolean => {
    const { text } = binding.name!;
    const symbol = project.symbolAt(binding.name!);
    const isInlined =
      symbol && symbol.flags & ts.SymbolFlags.ConstEnum && !options.isolatedModules && !options.verbatimModuleSyntax;
    if (ts.isTypeOnlyImportDeclaration(binding) || isInlined || (symbol && !(symbol.flags & ts.SymbolFlags.Value)))
      return false;
    const mayBeJsxFactory =
      file.languageVariant === ts.LanguageVariant.JSX && !names.erased.has(text) && !names.typed.has(text);
    return (
      names.live.has(text) ||
      mayBeJsxFactory ||
      (othersRemain && Boolean(options.emitDecoratorMetadata) && names.typed.has(text))
    );
  };
  const touched = file.statements
    .map((statement) => [statement, bindingsOf(project, statement)] as const)
    .filter(([, bindings]) => bindings.some(({ name }) => names.erased.has(name!.text)));
  return {
    decorators,
    imports: new Map(touched.map(([statement, bindings]) => [statement, new Set(bindings.filter(isNeeded))])),
  };
}
