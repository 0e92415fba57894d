import type { Declaration } from '../model/model.js';
import type { Entity, Type } from './compiler.js';
import type { Reader } from './reader.js';
import { withoutParentheses } from './syntax.js';

/** What hints and keyed maps need to know of an alias or an enum. */
export function traitsOf(
  { project, keys }: Reader,
  symbol: Entity,
  id: string,
): Pick<Declaration, 'implementable' | 'keys'> {
  const { ts, checker } = project;
  const { SymbolFlags, TypeFlags } = ts;
  const alias =
    symbol.flags & SymbolFlags.TypeAlias ? checker.declarationsOf(symbol).find(ts.isTypeAliasDeclaration) : undefined;
  const node = alias && withoutParentheses(ts, alias.type);
  if (node && ts.isTypeLiteralNode(node)) return { implementable: true };
  if (!(symbol.flags & (SymbolFlags.Enum | SymbolFlags.EnumMember)) && !(alias && keys.has(id))) return {};
  const whole = checker.declaredTypeOf(symbol);
  const keyOf = (type: Type): NonNullable<Declaration['keys']>[number] | undefined => {
    if (type.flags & TypeFlags.Intersection) return checker.partsOf(type).map(keyOf).find(Boolean);
    const value = type.flags & TypeFlags.Literal ? checker.literalOf(type) : undefined;
    if (typeof value === 'string' || typeof value === 'number') return JSON.stringify(value);
    if (type.flags & TypeFlags.StringLike) return 'string';
    return type.flags & TypeFlags.NumberLike ? 'number' : undefined;
  };
  return {
    keys: (whole.flags & TypeFlags.Union ? checker.partsOf(whole) : [whole])
      .flatMap((part) => keyOf(part) ?? [])
      .sort(),
  };
}
