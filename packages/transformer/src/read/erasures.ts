import type ts from 'typescript';
import type { ImportGraph } from './import-graph.js';
import { bindingsOf, type Binding } from './imports.js';
import type { MarkerFinder } from './markers.js';
import { carriesMetadata } from './metadata.js';
import type { Project } from './project.js';

/** What can go from a file, since markers do nothing at run time. */
export interface Erasures {
  readonly decorators: ReadonlySet<ts.Node>;
  /** For each import that the markers used, the bindings that are still needed as values. */
  readonly imports: ReadonlyMap<ts.Statement, ReadonlySet<Binding>>;
  /** The names that stand in the markers and nowhere else. */
  readonly unused: ReadonlySet<string>;
  /** Those that stand in the code too, if only in their own declaration. */
  readonly local: readonly string[];
  /** Some marker is called with arguments, or is the user's own, so that TypeScript may find fault with it. */
  readonly hasArguments: boolean;
}

/** The markers of a file, and the names that stand in them, in its types and in the rest of its code. */
interface Uses extends Readonly<Record<'erased' | 'typed' | 'live', Set<string>>> {
  readonly markers: Set<ts.Node>;
  hasOtherDecorators: boolean;
}

export function findErasures(
  project: Project,
  finder: MarkerFinder,
  graph: ImportGraph,
  file: ts.SourceFile,
): Erasures | undefined {
  if (!file.text.includes('@')) return undefined;
  const bindings = new Map(file.statements.map((statement) => [statement, bindingsOf(project.ts, statement)]));
  const code = file.statements.filter((statement) => bindings.get(statement)!.length === 0);
  const uses = usesIn(
    project,
    code,
    (node) => finder.find(node.expression) !== undefined && !carriesMetadata(project, finder, graph, node),
  );
  if (uses.markers.size === 0) return undefined;
  const imports = new Map<ts.Statement, Set<Binding>>();
  bindings.forEach((declared, statement) => {
    if (!declared.some(({ name }) => uses.erased.has(name!.text))) return;
    imports.set(statement, new Set(declared.filter((binding) => isNeeded(project, file, binding, uses))));
  });
  const unused = new Set([...uses.erased].filter((name) => !uses.live.has(name) && !uses.typed.has(name)));
  const local = [...uses.erased].filter((name) => uses.live.has(name));
  const isPlain = (node: ts.Node): boolean => {
    const { origin, args } = finder.find((node as ts.Decorator).expression)!;
    return origin === 'runtime' && args.length === 0;
  };
  return { decorators: uses.markers, imports, unused, local, hasArguments: ![...uses.markers].every(isPlain) };
}

function usesIn({ ts }: Project, statements: readonly ts.Statement[], isErased: (node: ts.Decorator) => boolean): Uses {
  // Each member of `ts` is a getter, and this visits every node of the project.
  const { forEachChild, isTypeNode, SyntaxKind } = ts;
  const uses: Uses = {
    markers: new Set(),
    erased: new Set(),
    typed: new Set(),
    live: new Set(),
    hasOtherDecorators: false,
  };
  const namesInside = (node: ts.Node): Set<string> => {
    if (node.kind === SyntaxKind.Decorator) {
      const isMarker = isErased(node as ts.Decorator);
      if (isMarker) uses.markers.add(node);
      else uses.hasOtherDecorators = true;
      return isMarker ? uses.erased : uses.live;
    }
    const isType =
      node.kind === SyntaxKind.HeritageClause
        ? (node as ts.HeritageClause).token === SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(node.parent)
        : node.kind !== SyntaxKind.ExpressionWithTypeArguments && isTypeNode(node);
    return isType ? uses.typed : uses.live;
  };
  const waiting = statements.map((node: ts.Node) => ({ node, names: uses.live }));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node } = next;
    const names = next.names === uses.live ? namesInside(node) : next.names;
    if (node.kind === SyntaxKind.Identifier) names.add((node as ts.Identifier).text);
    else if (node.kind !== SyntaxKind.PropertyAccessExpression) {
      forEachChild(node, (child) => void waiting.push({ node: child, names }));
    } else waiting.push({ node: (node as ts.PropertyAccessExpression).expression, names });
  }
  return uses;
}

function isNeeded(project: Project, file: ts.SourceFile, binding: Binding, uses: Uses): boolean {
  const { ts } = project;
  const options = project.program.options;
  const { text } = binding.name!;
  const mayBeJsxFactory =
    file.languageVariant === ts.LanguageVariant.JSX && !uses.erased.has(text) && !uses.typed.has(text);
  const isInMetadata = uses.hasOtherDecorators && options.emitDecoratorMetadata && uses.typed.has(text);
  if (!(uses.live.has(text) || mayBeJsxFactory || isInMetadata) || ts.isTypeOnlyImportDeclaration(binding)) {
    return false;
  }
  const flags = project.symbolAt(binding.name!)?.flags;
  if (flags === undefined) return true;
  const isInlined = flags & ts.SymbolFlags.ConstEnum && !options.isolatedModules && !options.verbatimModuleSyntax;
  return !isInlined && (flags & ts.SymbolFlags.Value) !== 0;
}
