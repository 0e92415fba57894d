import { ts } from 'ts-morph';
import { append } from '../../model/groups.js';
import { exportOf } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { findAll, isDeferred, resultsOf, scopeOf, unwrap, wrapped } from '../source/syntax.js';
import type { Dialect, Use } from './model.js';
import { isModule } from './uses.js';

/** Where a container comes from: the expression that makes it, the library's own, or somewhere that cannot be told. */
export type Origin = ts.Node | 'global' | 'unknown';

/** When something runs: the function or file that leads to it, and the position at each call on the way. */
export interface Moment {
  readonly root: ts.Node;
  readonly path: readonly number[];
}

const BRANCHES = [
  ts.isIfStatement,
  ts.isSwitchStatement,
  ts.isConditionalExpression,
  ts.isCatchClause,
  ts.isBinaryExpression,
];

/** Whether a node may be skipped or repeated when its function runs. */
function isConditional(node: ts.Node): boolean {
  const scope = scopeOf(node);
  const branch = ts.findAncestor(node.parent, (one) =>
    one === scope ? 'quit' : ts.isIterationStatement(one, false) || BRANCHES.some((is) => is(one)),
  );
  return branch !== undefined || findAll(scope, ts.isReturnStatement, isDeferred).some(({ end }) => end <= node.pos);
}

/** Follows containers and modules through variables and calls. */
export class Flow {
  /** The calls that load each module. */
  readonly loads = new Map<ts.Node, Use[]>();
  /** Arguments of `load` that lead to no module of the project. */
  readonly foreignLoads: ts.Node[] = [];
  private readonly order = new Map<ts.Node, number>();

  constructor(
    private readonly sources: Sources,
    private readonly dialect: Dialect,
    private readonly uses: readonly Use[],
  ) {
    for (const use of uses.filter(({ kind }) => kind === 'load')) {
      for (const module of use.call.arguments.flatMap((argument) => this.modulesIn(argument))) {
        append(this.loads, module, use);
        this.order.set(module, this.order.size);
      }
    }
  }

  private modulesIn(argument: ts.Node): ts.Node[] {
    const value = this.sources.valueOf(ts.isSpreadElement(argument) ? argument.expression : argument);
    if (ts.isArrayLiteralExpression(value)) return value.elements.flatMap((one) => this.modulesIn(one));
    const made = ts.isCallExpression(value) ? resultsOf(this.sources.valueOf(value.expression)).map(unwrap) : [value];
    if (made.length === 1 && isModule(this.sources, made[0]!)) return made;
    this.foreignLoads.push(argument);
    return [];
  }

  /** The calls of a function or a constructor. A use that is no call is listed as it is. */
  callsOf(scope: ts.Node): ts.Node[] {
    const { parent } = wrapped(scope);
    const isCallback =
      ts.isCallExpression(parent) &&
      (parent.expression === wrapped(scope) || /\.then$/.test(parent.expression.getText()));
    if (isCallback) return [parent];
    const isNamed = ts.isFunctionDeclaration(scope) || ts.isMethodDeclaration(scope);
    if (
      !isNamed &&
      !ts.isConstructorDeclaration(scope) &&
      !ts.isVariableDeclaration(parent) &&
      !ts.isExportAssignment(parent)
    ) {
      return [scope];
    }
    return this.sources
      .referencesTo(isNamed ? scope : parent)
      .filter((use) => !ts.findAncestor(use, ts.isTypeReferenceNode))
      .map((use) =>
        (use.parent as ts.CallExpression).expression === use && ts.isCallOrNewExpression(use.parent) ? use.parent : use,
      );
  }

  /** When a node runs, if that is exactly once for each run of a root. `isRoot` says where to stop. */
  momentOf(node: ts.Node, isRoot: (scope: ts.Node) => boolean, depth = 0): Moment | string {
    if (isConditional(node)) return 'it is made under a condition or in a loop';
    const scope = scopeOf(node);
    if (ts.isSourceFile(scope) || isRoot(scope)) return { root: scope, path: [node.end] };
    const module = isModule(this.sources, scope.parent) ? scope.parent : undefined;
    const calls = module ? (this.loads.get(module)?.map(({ call }) => call) ?? []) : this.callsOf(scope);
    if (calls.length !== 1 || !ts.isCallOrNewExpression(calls[0]!) || depth > 20) {
      const where = module ? 'its module is loaded' : 'its function is called';
      return calls.length ? `${where} from several places, or by other code` : `nothing shows that ${where}`;
    }
    const outer = this.momentOf(calls[0], isRoot, depth + 1);
    if (typeof outer === 'string') return module ? outer.replace('it is made', 'its module is loaded') : outer;
    return { root: outer.root, path: [...outer.path, this.order.get(module!) ?? 0, node.end] };
  }

  /** Every container that an expression may be. */
  originsOf(expression: ts.Node, seen = new Set<ts.Node>()): Origin[] {
    const node = unwrap(expression);
    if (seen.has(node)) return [];
    seen.add(node);
    const all = (nodes: readonly (ts.Node | undefined)[]): Origin[] =>
      nodes.length
        ? [...new Set(nodes.flatMap((one) => (one ? this.originsOf(one, seen) : ['unknown' as const])))]
        : ['unknown'];
    if (ts.isNewExpression(node)) return [node];
    if (ts.isAwaitExpression(node)) return all([node.expression]);
    if (ts.isCallExpression(node)) {
      const use = this.uses.find(({ call }) => call === node);
      if (use) return use.kind === 'child' ? [node] : all([use.receiver]);
      return all(resultsOf(this.sources.valueOf(node.expression)));
    }
    if (this.dialect.global && exportOf(this.sources, node)?.from === this.dialect.library) return ['global'];
    const declaration = this.sources.declarationOf(node);
    return declaration ? all(this.inflowsOf(declaration)) : ['unknown'];
  }

  private inflowsOf(declaration: ts.Node): (ts.Node | undefined)[] {
    if (ts.isBindingElement(declaration)) return this.inflowsOf(declaration.parent.parent);
    if (ts.isExportAssignment(declaration)) return [declaration.expression];
    const { initializer } = declaration as ts.VariableDeclaration;
    const assigned = [...(initializer ? [initializer] : []), ...this.sources.assignmentsTo(declaration)];
    if (!ts.isParameter(declaration)) return assigned;
    const scope = declaration.parent;
    if (isModule(this.sources, scope.parent)) {
      return this.loads.get(scope.parent)?.map(({ receiver }) => receiver) ?? [];
    }
    const index = scope.parameters.indexOf(declaration);
    return [
      ...assigned,
      ...this.callsOf(scope).map((call) => (ts.isCallOrNewExpression(call) ? call.arguments?.[index] : undefined)),
    ];
  }
}

export function compareMoments(a: Moment, b: Moment): number {
  const index = a.path.findIndex((position, at) => position !== b.path[at]);
  return index < 0 ? 0 : a.path[index]! - (b.path[index] ?? 0);
}
