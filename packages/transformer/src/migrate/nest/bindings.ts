import { Node } from 'ts-morph';
import { base, lifetimeOf, provider, type Binding } from '../binding.js';
import { memberOf, type OldDecorator } from '../source.js';

export function nestDecorator({ name, args }: OldDecorator): Binding[] {
  const providers = name === 'Module' ? memberOf(args[0], 'providers') : undefined;
  if (!providers) return [];
  return (Node.isArrayLiteralExpression(providers) ? providers.getElements() : [providers]).map((item) => ({
    ...provider(base('nest', item, memberOf(item, 'provide') ?? item), item),
    lifetime: lifetimeOf(memberOf(item, 'scope')),
  }));
}
