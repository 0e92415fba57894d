import { Node, SyntaxKind, type CallExpression, type ClassDeclaration, type SourceFile } from 'ts-morph';
import { classOf, libraryExport, memberOf, oldDecorators, tokenOf, type Library, type Token } from './source.js';

/** `foreign` is a lifetime that Prewire has no equal of. */
export type Lifetime = 'singleton' | 'transient' | 'request' | 'foreign';

/** What the old container is told to give for a token: a class, another token, or else something of its own making. */
export interface Binding {
  readonly library: Library;
  /** The statement, list item or decorator that says so. */
  readonly node: Node;
  readonly token: Token | undefined;
  /** The token as it is written. */
  readonly label: string;
  readonly class?: ClassDeclaration | undefined;
  readonly alias?: Token | undefined;
  readonly lifetime?: Lifetime | undefined;
  /** InversifyJS's name for one of several bindings. */
  readonly named?: Token | undefined;
  /** Why it cannot simply be dropped. */
  readonly obstacle?: string | undefined;
}

export function lifetimeOf(node: Node | undefined): Lifetime | undefined {
  return node && lifetimeNamed(/(\w+)\W*$/.exec(node.getText())?.[1] ?? '');
}

function lifetimeNamed(word: string): Lifetime {
  if (/^(singleton|default|inSingletonScope)$/i.test(word)) return 'singleton';
  if (/^(transient|inTransientScope)$/i.test(word)) return 'transient';
  return word === 'REQUEST' ? 'request' : 'foreign';
}

const base = (library: Library, node: Node, token: Node | undefined): Binding => ({
  library,
  node,
  token: tokenOf(token),
  label: token?.getText() ?? '',
});

/** A provider as tsyringe and NestJS write it: a class, or an object with `useClass` or the like. */
function provider(binding: Binding, target: Node | undefined): Binding {
  const alias = memberOf(target, 'useToken') ?? memberOf(target, 'useExisting');
  return alias
    ? { ...binding, alias: tokenOf(alias) }
    : { ...binding, class: classOf(tokenOf(memberOf(target, 'useClass') ?? target)) };
}

function statementOf(call: Node): { node: Node; obstacle?: string } {
  const statement = call.getParentIfKind(SyntaxKind.ExpressionStatement);
  const isConditional = call.getFirstAncestor(
    (node) =>
      Node.isIfStatement(node) ||
      Node.isSwitchStatement(node) ||
      Node.isIterationStatement(node) ||
      Node.isCatchClause(node),
  );
  const isRemovable = statement && (Node.isBlock(statement.getParent()) || Node.isSourceFile(statement.getParent()));
  if (isConditional) {
    return {
      node: statement ?? call,
      obstacle: 'it is made under a condition or in a loop. Use `profile` or `when` on the component',
    };
  }
  return isRemovable ? { node: statement } : { node: call, obstacle: 'it is part of a larger expression' };
}

function tsyringeBinding(call: CallExpression, method: string): Binding[] {
  const [token, target, options] = call.getArguments();
  const { node, obstacle } = statementOf(call);
  const binding = { ...base('tsyringe', node, token), obstacle };
  const asClassOrAlias = (to: Node | undefined): Binding =>
    classOf(tokenOf(to)) ? { ...binding, class: classOf(tokenOf(to)) } : { ...binding, alias: tokenOf(to) };
  switch (method) {
    case 'register':
      return [{ ...provider(binding, target), lifetime: lifetimeOf(memberOf(options, 'lifecycle')) ?? 'transient' }];
    case 'registerSingleton':
      return [{ ...asClassOrAlias(target ?? token), lifetime: 'singleton' }];
    case 'registerType':
      return [{ ...asClassOrAlias(target), lifetime: 'transient' }];
    default:
      return method === 'registerInstance' ? [binding] : [];
  }
}

function inversifyBinding(bind: CallExpression, isRebinding: boolean): Binding[] {
  const steps = new Map<string, Node | undefined>();
  let last: Node = bind;
  for (
    let access = last.getParent();
    Node.isPropertyAccessExpression(access) && Node.isCallExpression(access.getParent());
    access = last.getParent()
  ) {
    last = access.getParent()!;
    steps.set(access.getName(), (last as CallExpression).getArguments()[0]);
  }
  if (!/^to/.test([...steps.keys()][0] ?? '') || steps.has('toString')) return [];
  const [token] = bind.getArguments();
  const { node, obstacle } = statementOf(last);
  const scope = [...steps.keys()].find((step) => /^in\w+Scope$/.test(step));
  const other = [...steps.keys()].slice(1).find((step) => !/^(in\w+Scope|when(Target)?Named)$/.test(step));
  return [
    {
      ...base('inversify', node, token),
      class: classOf(tokenOf(steps.has('toSelf') ? token : steps.get('to'))),
      alias: tokenOf(steps.get('toService')),
      lifetime: scope === undefined ? undefined : lifetimeNamed(scope),
      named: tokenOf(steps.get('whenTargetNamed') ?? steps.get('whenNamed')),
      obstacle:
        obstacle ??
        (isRebinding
          ? 'it replaces another binding. Use `primary` or `overrides`'
          : other && `Prewire has no equal of .${other}()`),
    },
  ];
}

function decoratorBindings(declaration: ClassDeclaration): Binding[] {
  return oldDecorators(declaration).flatMap(({ node, library, name, args }): Binding[] => {
    const self = { library, node, token: declaration, label: declaration.getName() ?? '', class: declaration };
    if (library === 'tsyringe' && name === 'singleton') return [{ ...self, lifetime: 'singleton' }];
    if (library === 'tsyringe' && name === 'scoped') {
      return [{ ...self, token: tokenOf(args[1]) ?? declaration, lifetime: 'foreign' }];
    }
    if (library === 'inversify' && name === 'provide') return [{ ...self, token: tokenOf(args[0]) ?? declaration }];
    const providers = name === 'Module' ? memberOf(args[0], 'providers') : undefined;
    if (!providers) return [];
    return (Node.isArrayLiteralExpression(providers) ? providers.getElements() : [providers]).map((item) => ({
      ...provider(base('nest', item, memberOf(item, 'provide') ?? item), item),
      lifetime: lifetimeOf(memberOf(item, 'scope')),
    }));
  });
}

/** What a file tells the old containers, and where it asks them for something by hand. */
export function bindingsIn(
  file: SourceFile,
  used: ReadonlySet<Library>,
): { bindings: Binding[]; lookups: Node[]; containers: Node[] } {
  const found = {
    bindings: file.getDescendantsOfKind(SyntaxKind.ClassDeclaration).flatMap(decoratorBindings),
    lookups: [] as Node[],
    containers: [] as Node[],
  };
  for (const call of file.getDescendantsOfKind(SyntaxKind.CallExpression)) {
    const callee = call.getExpression();
    const method = Node.isPropertyAccessExpression(callee) ? callee.getName() : callee.getText();
    if (!/^(register\w*|(re)?bind(Sync)?|resolve(All)?|get(All|Named|Async|Tagged)?)$/.test(method)) continue;
    const receiver = Node.isPropertyAccessExpression(callee) ? callee.getExpression() : undefined;
    const type = receiver?.getType();
    const isContainer =
      type &&
      (type.isAny()
        ? /container$/i.test(receiver!.getText())
        : /^((Dependency)?Container|ModuleRef)$/.test(
            (type.getSymbol()?.getDeclarations()[0] as { getName?(): string } | undefined)?.getName?.() ?? '',
          ));
    if (/bind/.test(method)) {
      found.bindings.push(...(used.has('inversify') ? inversifyBinding(call, method.startsWith('re')) : []));
    } else if (isContainer && method.startsWith('register')) {
      found.bindings.push(...(used.has('tsyringe') ? tsyringeBinding(call, method) : []));
    } else if (isContainer) found.lookups.push(call);
  }
  found.containers = file
    .getDescendantsOfKind(SyntaxKind.NewExpression)
    .filter((node) => libraryExport(node.getExpression())?.name === 'Container');
  return found;
}
