import { ts } from 'ts-morph';
import { decorationsOf, exportOf, type Decoration } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { hasOnly, isTrue, memberOf, nameOf, unwrap } from '../source/syntax.js';
import { constructorOf, designTypeOf, tokenOf } from '../source/tokens.js';
import { askFor, bindingOf, blueprintOf, builderIn, classTarget, refuse } from '../survey/blueprints.js';
import type { Binding, Blueprint, DialectOf, Operation, Point, Target } from '../survey/model.js';

const KNOWN = /^(injectable|singleton|scoped|registry|inject|injectAll)$/;

const own = (sources: Sources, holder: ts.Node): Decoration[] =>
  decorationsOf(sources, holder).filter(({ from }) => from === 'tsyringe');

function lifetimeFrom(lifecycle: ts.Node | undefined): Partial<Binding> {
  const word = lifecycle ? /\w*$/.exec(lifecycle.getText())![0] : 'Transient';
  if (word === 'Singleton' || word === 'Transient') {
    return { lifetime: word === 'Singleton' ? 'singleton' : 'transient' };
  }
  return { obstacle: { reason: `Prewire has no equal of the lifecycle ${word}`, spreads: true } };
}

function provided(
  sources: Sources,
  node: ts.Node,
  written: ts.Node,
  provider: ts.Node | undefined,
  options: ts.Node | undefined,
  more: Partial<Binding>,
): Binding {
  const make = (target: Target, rest: Partial<Binding> = {}): Binding =>
    bindingOf(sources, node, written, target, {
      ...more,
      ...lifetimeFrom(memberOf(options, 'lifecycle') ?? options),
      ...rest,
    });
  const [value, alias, factory] = ['useValue', 'useToken', 'useFactory'].map((name) => memberOf(provider, name));
  if (value) return make({ kind: 'value', value }, { lifetime: 'singleton' });
  if (alias) return make({ kind: 'alias', ask: askFor(sources, alias) });
  if (!factory) return make(classTarget(sources, memberOf(provider, 'useClass') ?? provider));
  const helper = ts.isCallExpression(factory) ? exportOf(sources, factory.expression) : undefined;
  if (helper?.from !== 'tsyringe') return make({ kind: 'computed', code: factory });
  return helper.name === 'instanceCachingFactory'
    ? make({ kind: 'computed', code: (factory as ts.CallExpression).arguments[0]! }, { lifetime: 'singleton' })
    : make({ kind: 'unknown' }, { obstacle: { reason: `Prewire has no equal of ${helper.name}()`, spreads: true } });
}

function registration(sources: Sources, method: string, call: ts.CallExpression, receiver: ts.Node): Binding {
  const [written, to, options] = call.arguments as unknown as [ts.Node, ts.Node?, ts.Node?];
  const more = { receiver, type: call.typeArguments?.[0] };
  if (method === 'register') return provided(sources, call, written, to, options, more);
  if (method === 'registerInstance') {
    return bindingOf(sources, call, written, { kind: 'value', value: to! }, { ...more, lifetime: 'singleton' });
  }
  const isClass = (node: ts.Node): boolean => {
    const token = tokenOf(sources, node);
    return token === undefined || (typeof token === 'object' && ts.isClassDeclaration(token));
  };
  const isAlias = to && !isClass(to) && (method === 'registerType' || !isClass(written));
  const target: Target = isAlias
    ? { kind: 'alias', ask: askFor(sources, to) }
    : classTarget(sources, to && isClass(to) ? to : written);
  return bindingOf(sources, call, written, target, {
    ...more,
    lifetime: method === 'registerType' ? 'transient' : 'singleton',
  });
}

function decorated(sources: Sources, declaration: ts.ClassDeclaration): Binding[] {
  const self = declaration.name ?? declaration;
  const target: Target = { kind: 'class', class: declaration };
  return own(sources, declaration).flatMap(({ node, name, args: [first, second] }): Binding[] => {
    if (name === 'singleton') return [bindingOf(sources, node, self, target, { lifetime: 'singleton' })];
    if (name === 'scoped') return [bindingOf(sources, node, second ?? self, target, lifetimeFrom(first))];
    if (name === 'injectable' && first) {
      return [bindingOf(sources, node, memberOf(first, 'token') ?? first, target, { lifetime: 'transient' })];
    }
    if (name !== 'registry' || !first) return [];
    const list = unwrap(first);
    return (ts.isArrayLiteralExpression(list) ? list.elements : [list]).map((item) =>
      provided(sources, item, memberOf(item, 'token') ?? item, item, memberOf(item, 'options'), {}),
    );
  });
}

function pointOf(sources: Sources, node: ts.ParameterDeclaration): Point {
  const [decorator] = own(sources, node);
  const [given, options] = decorator?.args ?? [];
  const written = given ?? designTypeOf(sources, node) ?? refuse(`'${nameOf(node)}' has no token`);
  if (ts.isCallExpression(written) && exportOf(sources, written.expression)?.name === 'delay') {
    refuse(`'${nameOf(node)}' gets a proxy, from delay()`);
  }
  const optional = memberOf(options, 'isOptional');
  if (options && (!hasOnly(options, 'isOptional') || !/^(true|false)$/.test(optional?.getText() ?? 'false'))) {
    refuse(`the options of '${nameOf(node)}' are only known at run time`);
  }
  return {
    node,
    ask: askFor(sources, written, { isMany: decorator?.name === 'injectAll', isOptional: isTrue(optional) }),
  };
}

function blueprint(sources: Sources, declaration: ts.ClassDeclaration): Blueprint {
  return blueprintOf(sources, declaration, ['tsyringe', KNOWN], (lineage) => {
    const isMarked = (one: ts.ClassDeclaration): boolean => own(sources, one).some(({ name }) => name !== 'registry');
    const builder = builderIn(lineage);
    const parameters = constructorOf(builder)?.parameters ?? [];
    const disposers = lineage.flatMap(({ members }) => members.filter((member) => nameOf(member) === 'dispose'));
    const closeHooks = disposers
      .slice(0, 1)
      .filter(ts.isMethodDeclaration)
      .filter((method) => method.parameters.length === 0);
    if (builder && builder !== declaration && !(isMarked(declaration) && isMarked(builder))) {
      if (isMarked(declaration) && parameters.some((node) => own(sources, node).length > 0)) {
        refuse('it inherits a constructor from a class that is not injectable');
      }
      return { closeHooks, skipsConstructor: parameters.length > 0 };
    }
    return {
      closeHooks,
      parameters: parameters.map((node) => (isMarked(declaration) ? pointOf(sources, node) : { node, ask: undefined })),
    };
  });
}

export const tsyringe: DialectOf = (sources) => ({
  library: 'tsyringe',
  title: 'tsyringe',
  handles: /^DependencyContainer$/,
  global: 'container',
  picks: 'last',
  buildsUnbound: true,
  lookups: {
    resolve: `<T>(token: Token<T>): T {
const name = namesOf(token).pop();
if (!name && typeof token === 'function' && token.length === 0) return new (token as new () => T)();
return this.components.get(name ?? only(token, [])!) as T;
}`,
    resolveAll:
      '<T>(token: Token<T>): T[] {\nconst names = namesOf(token);\nreturn names.length ? names.map((name) => this.components.get(name) as T) : [this.components.get(only(token, [])!) as T];\n}',
  },
  decorated: (declaration) => decorated(sources, declaration),
  blueprint: (declaration) => blueprint(sources, declaration),
  operation(method, call, receiver): Operation {
    const [written] = call.arguments;
    const simple = ({ dispose: 'close', clearInstances: 'forget', createChildContainer: 'child' } as const)[method];
    if (simple || !written) return { kind: simple ?? 'unknown' };
    if (/^register(Singleton|Type|Instance)?$/.test(method)) {
      return { kind: 'bind', bindings: [registration(sources, method, call, receiver)] };
    }
    if (/^resolve(All)?$/.test(method)) {
      return { kind: 'lookup', ask: askFor(sources, written, { isMany: method === 'resolveAll' }) };
    }
    if (method === 'isRegistered') return { kind: 'probe', written };
    return /^(before|after)Resolution$/.test(method) ? { kind: 'change', written } : { kind: 'unknown' };
  },
  asking(container, { written, isMany, isOptional }, text, type) {
    const found = `${container}.resolve${isMany ? 'All' : ''}<unknown>(${text(written)})`;
    return `${isOptional ? `(${container}.isRegistered(${text(written)}) ? ${found} : ${isMany ? '[]' : 'undefined'})` : found} as ${type}`;
  },
  registering: (container, token, give) => `${container}.register(${token}, { useFactory: ${give} })`,
});
