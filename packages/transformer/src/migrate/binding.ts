import { Node, SyntaxKind, type ClassDeclaration } from 'ts-morph';
import { classOf, memberOf, tokenOf, type Library, type OldDecorator, type Token } from './source.js';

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

export function lifetimeNamed(word: string): Lifetime {
  if (/^(singleton|default|inSingletonScope)$/i.test(word)) return 'singleton';
  if (/^(transient|inTransientScope)$/i.test(word)) return 'transient';
  return word === 'REQUEST' ? 'request' : 'foreign';
}

export const base = (library: Library, node: Node, token: Node | undefined): Binding => ({
  library,
  node,
  token: tokenOf(token),
  label: token?.getText() ?? '',
});

/** A provider as tsyringe and NestJS write it: a class, or an object with `useClass` or the like. */
export function provider(binding: Binding, target: Node | undefined): Binding {
  const alias = memberOf(target, 'useToken') ?? memberOf(target, 'useExisting');
  return alias
    ? { ...binding, alias: tokenOf(alias) }
    : { ...binding, class: classOf(tokenOf(memberOf(target, 'useClass') ?? target)) };
}

export function statementOf(call: Node): { node: Node; obstacle?: string } {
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

/** What a decorator says that binds its own class. */
export function selfBinding({ library, node }: OldDecorator, declaration: ClassDeclaration, token?: Node): Binding {
  return {
    library,
    node,
    token: tokenOf(token) ?? declaration,
    label: declaration.getName() ?? '',
    class: declaration,
  };
}
