import { ts } from 'ts-morph';
import type { Sources } from '../source/sources.js';
import { hasOnly, isTrue, memberOf, unwrap } from '../source/syntax.js';
import { askFor, bindingOf, classTarget } from '../survey/blueprints.js';
import type { Ask, Binding, Operation, Qualifier, Target } from '../survey/model.js';

/** The calls that follow `bind()`, each with its method's name. */
export function stepsAfter(bind: ts.Node): [string, ts.CallExpression][] {
  const { parent } = bind;
  return ts.isPropertyAccessExpression(parent) && ts.isCallExpression(parent.parent)
    ? [[parent.name.text, parent.parent], ...stepsAfter(parent.parent)]
    : [];
}

function targetOf(sources: Sources, step: string, token: ts.Node, [first, second]: readonly ts.Expression[]): Target {
  if (step === 'toSelf' || step === 'to') return classTarget(sources, first ?? token);
  if (!first) return { kind: 'unknown' };
  if (/^to(ConstantValue|Constructor|Function)$/.test(step)) return { kind: 'value', value: first };
  if (/^to(DynamicValue|Factory|Provider)$/.test(step)) return { kind: 'computed', code: first };
  if (/^toAuto(Named)?Factory$/.test(step)) {
    return { kind: 'finder', ask: askFor(sources, first), isNamed: step.includes('Named') };
  }
  if (step === 'toService') return { kind: 'alias', ask: askFor(sources, first) };
  const list = second && unwrap(second);
  if (step !== 'toResolvedValue' || (list && !ts.isArrayLiteralExpression(list))) return { kind: 'unknown' };
  return { kind: 'computed', code: first, asks: list?.elements.map((one) => askFor(sources, one)) ?? [] };
}

function qualifierOf(step: string, [first, second]: readonly ts.Expression[]): Qualifier | undefined {
  if (/^when(Target)?Named$/.test(step)) return { value: first };
  if (/^when(Target)?Tagged$/.test(step)) return { tag: first, value: second };
  return /^when(TargetIs)?Default$/.test(step) ? {} : undefined;
}

export function bindingFrom(sources: Sources, bind: ts.CallExpression, receiver: ts.Node): Binding {
  const written = bind.arguments[0]!;
  const [[how = '', to] = [], ...steps] = stepsAfter(bind);
  const target = targetOf(sources, how, written, to?.arguments ?? []);
  const more: { -readonly [Key in keyof Binding]?: Binding[Key] } = { receiver, type: bind.typeArguments?.[0] };
  if (target.kind === 'alias') more.lifetime = 'transient';
  else if (!/^to(Self|DynamicValue|ResolvedValue)?$/.test(how)) more.lifetime = 'singleton';
  for (const [step, { arguments: args }] of steps) {
    const qualifier = qualifierOf(step, args);
    if (qualifier) more.qualifier = qualifier;
    else if (step === 'inSingletonScope') more.lifetime = 'singleton';
    else if (step === 'inTransientScope') more.lifetime = 'transient';
    else if (step === 'onActivation') more.activations = args;
    else {
      more.obstacle = {
        reason: `Prewire has no equal of .${step}()`,
        spreads: step !== 'onDeactivation' || more.obstacle?.spreads === true,
      };
    }
  }
  return bindingOf(sources, steps.at(-1)?.[1] ?? to ?? bind, written, target, more);
}

/** The options of a lookup, from version 7 on. */
function optionsOf(options: ts.Node | undefined): Partial<Ask> {
  if (!options) return {};
  const [name, tag] = [memberOf(options, 'name'), memberOf(options, 'tag')];
  const flags = ['optional', 'autobind'].map((one) => memberOf(options, one));
  const isKnown =
    hasOnly(options, 'name', 'tag', 'optional', 'autobind') &&
    !(name && tag) &&
    flags.every((one) => !one || isTrue(one));
  if (!isKnown || (tag && !memberOf(tag, 'value'))) return { token: undefined };
  const qualifier = tag ? { tag: memberOf(tag, 'key'), value: memberOf(tag, 'value') } : name && { value: name };
  return { qualifier, isOptional: isTrue(flags[0]), builds: isTrue(flags[1]) };
}

export function lookupFrom(
  sources: Sources,
  method: string,
  [written, second, third]: readonly ts.Expression[],
  major: number,
): Operation | undefined {
  const [whole, tries, all, by, async] = /^(?:get|(tryGet)|resolve)(All)?(Named|Tagged)?(Async)?$/.exec(method) ?? [];
  if (!whole || !written) return undefined;
  const qualifier = by === 'Named' ? { value: second } : { tag: second, value: third };
  const ask = askFor(sources, written, {
    isMany: Boolean(all),
    isOptional: Boolean(tries),
    builds: method === 'resolve',
    ignoresQualifiers: major < 7 && Boolean(all) && !by,
    ...(by ? { qualifier } : optionsOf(second)),
  });
  return { kind: 'lookup', ask, isAsync: Boolean(async) };
}
