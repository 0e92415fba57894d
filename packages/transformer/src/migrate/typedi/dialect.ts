import { ts } from 'ts-morph';
import { decorationsOf, type Decoration } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { hasOnly, isTrue, memberOf, nameOf, unwrap } from '../source/syntax.js';
import { constructorOf, designTypeOf, withoutDelay } from '../source/tokens.js';
import {
  askFor,
  bindingOf,
  blueprintOf,
  builderIn,
  classTarget,
  fieldsOf,
  refuse,
  refuseHiddenBases,
} from '../survey/blueprints.js';
import type { Binding, Blueprint, DialectOf, Operation, Point, Target } from '../survey/model.js';

const own = (sources: Sources, holder: ts.Node): Decoration[] =>
  decorationsOf(sources, holder).filter(({ from }) => from === 'typedi');

/** The object that says how a service is made. */
const optionsIn = (node: ts.Node): ts.Node | undefined => {
  const holder = ts.isDecorator(node) ? node.expression : node;
  const first = ts.isCallExpression(holder) ? holder.arguments[0] : holder;
  return first && ts.isObjectLiteralExpression(unwrap(first)) ? first : undefined;
};

function serviceOf(sources: Sources, node: ts.Node, written: ts.Node, otherwise: Target, receiver?: ts.Node): Binding {
  const options = optionsIn(node);
  const [value, factory, type] = ['value', 'factory', 'type'].map((name) => memberOf(options, name));
  let target = type ? classTarget(sources, type) : otherwise;
  // Fields are injected into what a factory gives too, if there is a class.
  if (factory) {
    target =
      target.kind === 'unknown' && !ts.isArrayLiteralExpression(factory)
        ? { kind: 'computed', code: factory }
        : { kind: 'unknown' };
  }
  if (value) target = { kind: 'value', value };
  const flags = ['transient', 'multiple', 'global', 'eager'].map(
    (name) => memberOf(options, name)?.getText() ?? 'false',
  );
  const isKnown =
    (!options || hasOnly(options, 'id', 'value', 'factory', 'type', 'transient', 'multiple', 'global', 'eager')) &&
    flags.every((one) => /^(true|false)$/.test(one));
  const reason = isKnown
    ? flags[3] === 'true' && 'it is built as soon as it is registered'
    : 'its options are only known at run time';
  return bindingOf(sources, node, memberOf(options, 'id') ?? written, target, {
    receiver,
    lifetime: flags[0] === 'true' && !value ? 'transient' : 'singleton',
    obstacle: reason ? { reason } : undefined,
  });
}

const isMultiple = ({ node }: Binding): boolean => isTrue(memberOf(optionsIn(node), 'multiple'));

function pointOf(sources: Sources, node: Point['node']): Point {
  const [decorator] = own(sources, node);
  const written = decorator?.args[0] ? withoutDelay(decorator.args[0]) : designTypeOf(sources, node);
  if (written) return { node, ask: askFor(sources, written, { isMany: decorator?.name === 'InjectMany' }) };
  // The type of an interface or a primitive is no token, and such a parameter gets nothing.
  const type = sources.checker.getTypeAtLocation(node);
  const isPlain =
    !decorator && node.type && !sources.checker.isArrayLikeType(type) && type.getCallSignatures().length === 0;
  return isPlain ? { node, ask: undefined } : refuse(`'${nameOf(node)}' has no token`);
}

function blueprint(sources: Sources, declaration: ts.ClassDeclaration): Blueprint {
  return blueprintOf(sources, declaration, ['typedi', /^(Service|Inject|InjectMany)$/], (lineage) => {
    refuseHiddenBases(lineage);
    const builder = builderIn(lineage);
    const parameters = constructorOf(builder)?.parameters ?? [];
    const hasTokens = (one: ts.ClassDeclaration | undefined): boolean =>
      constructorOf(one)?.parameters.some((node) => own(sources, node).length > 0) ?? false;
    if (builder && parameters.length > 0 && !hasTokens(builder) && own(sources, builder).length === 0) {
      refuse('its constructor has no metadata');
    }
    // Decorators on parameters hold by position, for a class and its direct subclasses.
    const parameterPoints = parameters.map((node) => pointOf(sources, node));
    const inherited = builder === declaration ? (constructorOf(lineage[1])?.parameters ?? []) : [];
    const differs = (point: Point, index: number): boolean =>
      inherited[index] !== undefined &&
      own(sources, inherited[index]).length > 0 &&
      pointOf(sources, inherited[index]).ask?.token !== point.ask?.token;
    if (parameterPoints.some(differs) || (lineage.indexOf(builder!) > 1 && hasTokens(builder))) {
      refuse("a parameter of its constructor is injected by its base class's decorator");
    }
    const fields = lineage
      .toReversed()
      .flatMap(fieldsOf)
      .filter((field) => own(sources, field).length > 0);
    return { parameters: parameterPoints, fields: fields.map((field) => pointOf(sources, field)) };
  });
}

export const typedi: DialectOf = (sources) => ({
  library: 'typedi',
  title: 'TypeDI',
  handles: /^(Container|ContainerInstance)$/,
  global: 'Container',
  picks: 'first',
  lookups: {
    get: '<T>(token: Token<T>): T {\nreturn this.components.get(only(token, namesOf(token).slice(0, 1))!) as T;\n}',
    getMany: '<T>(token: Token<T>): T[] {\nreturn namesOf(token).map((name) => this.components.get(name) as T);\n}',
  },
  blueprint: (declaration) => blueprint(sources, declaration),
  decorated: (declaration) =>
    own(sources, declaration).map(({ node, args: [first] }) =>
      serviceOf(sources, node, (!optionsIn(node) && first) || (declaration.name ?? declaration), {
        kind: 'class',
        class: declaration,
      }),
    ),
  operation(method, call, receiver): Operation {
    const [written, value] = call.arguments;
    // A container of its own has its own instance of every service.
    if (method === 'of') return { kind: 'unknown' };
    if (method === 'reset') return { kind: 'forget' };
    if (!written) return { kind: 'unknown' };
    if (method === 'set') {
      const binding = value
        ? bindingOf(sources, call, written, { kind: 'value', value }, { receiver, lifetime: 'singleton' })
        : serviceOf(sources, call, written, { kind: 'unknown' }, receiver);
      return { kind: 'bind', bindings: [binding] };
    }
    if (/^get(Many)?$/.test(method)) {
      return { kind: 'lookup', ask: askFor(sources, written, { isMany: method === 'getMany' }) };
    }
    if (method === 'has') return { kind: 'probe', written };
    return method === 'remove' ? { kind: 'change', written } : { kind: 'unknown' };
  },
  asking: (container, { written, isMany }, text, type) =>
    `${container}.get${isMany ? 'Many' : ''}<unknown>(${text(written)} as never) as ${type}`,
  registering: (container, token, give, binding) =>
    `${container}.set({ id: ${token}, factory: ${give}, transient: true${isMultiple(binding) ? ', multiple: true' : ''} })`,
  replaces: (binding) => !isMultiple(binding),
});
