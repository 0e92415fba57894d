import type { CallExpression, ClassDeclaration, Node } from 'ts-morph';
import { base, lifetimeOf, provider, selfBinding, statementOf, type Binding } from '../binding.js';
import { classOf, memberOf, tokenOf, type OldDecorator } from '../source.js';

export function tsyringeBinding(call: CallExpression, method: string): Binding[] {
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

export function tsyringeDecorator(decorator: OldDecorator, declaration: ClassDeclaration): Binding[] {
  const { name, args } = decorator;
  if (name === 'singleton') return [{ ...selfBinding(decorator, declaration), lifetime: 'singleton' }];
  return name === 'scoped' ? [{ ...selfBinding(decorator, declaration, args[1]), lifetime: 'foreign' }] : [];
}
