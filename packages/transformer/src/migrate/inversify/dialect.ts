import { decorationsOf } from '../source/libraries.js';
import { bindingOf } from '../survey/blueprints.js';
import type { Dialect, DialectOf, Lifetime, Operation } from '../survey/model.js';
import { bindingFrom, lookupFrom } from './bindings.js';
import { Classes } from './classes.js';

/** The lifetime that some text names, such as `BindingScopeEnum.Singleton`. */
export function lifetimeNamed(text: string): Lifetime | 'other' {
  const word = /(\w+)\W*$/.exec(text)?.[1]?.toLowerCase();
  return word === 'singleton' || word === 'transient' ? word : 'other';
}

const OTHERS: readonly [RegExp, 'load' | 'close' | 'forget' | 'child'][] = [
  [/^load(Sync|Async)?$/, 'load'],
  [/^unbindAll(Sync|Async)?$/, 'close'],
  [/^(snapshot|restore)$/, 'forget'],
  [/^createChild$/, 'child'],
];

function lookupsOf(major: number): Dialect['lookups'] {
  const qualifiers = {
    '': major < 7 ? ['', ''] : [', options?: Options', ', ...tagIn(options)'],
    Named: [', name: PropertyKey', ", 'named', name"],
    Tagged: [', tag: PropertyKey, value: unknown', ', tag, value'],
  };
  const methods: Record<string, string> = {};
  for (const [by, [more, args]] of Object.entries(qualifiers)) {
    const names = `namesOf(token${args})`;
    const all = major < 7 && !by ? 'entriesOf(token).map(([, name]) => name)' : names;
    const optional = major < 7 ? '' : ', options?.optional';
    const one = `only(token, ${names}${optional})`;
    const guard = optional
      ? `const name = ${one};\nreturn (name && this.components.METHOD(name))`
      : `return this.components.METHOD(${one}!)`;
    methods[`get${by}`] = `<T>(token: Token<T>${more}): T {\n${guard.replace('METHOD', 'get')} as T;\n}`;
    methods[`get${by}Async`] =
      `async <T>(token: Token<T>${more}): Promise<T> {\n${guard.replace('METHOD', 'getAsync')} as T;\n}`;
    methods[`getAll${by}`] =
      `<T>(token: Token<T>${more}): T[] {\nreturn ${all}.map((name) => this.components.get(name) as T);\n}`;
  }
  return { ...methods, resolve: methods.get! };
}

export const inversify: DialectOf = (sources, major) => {
  const classes = new Classes(sources, major);
  return {
    library: 'inversify',
    title: 'InversifyJS',
    handles: /^(Container|Context|ResolutionContext|ContainerModuleLoadOptions|Bind|Rebind|RebindSync|Unbind|IsBound)$/,
    awaits: true,
    context:
      major < 7
        ? { path: '.container', type: ['interfaces', '.Context'] }
        : { path: '', type: ['ResolutionContext', ''] },
    lookups: lookupsOf(major),
    blueprint: (declaration) => classes.blueprint(declaration),
    operation(method, call, receiver): Operation {
      const [written, code] = call.arguments;
      const [, kind] = OTHERS.find(([pattern]) => pattern.test(method)) ?? [];
      if (kind || !written) return { kind: kind ?? 'unknown' };
      if (/^(re)?bind/.test(method)) {
        const binding = bindingFrom(sources, call, receiver);
        if (method !== 'bind') binding.obstacle = { ...binding.obstacle, reason: 'it replaces another binding' };
        return { kind: 'bind', bindings: [binding] };
      }
      if (method === 'onActivation' && code) return { kind: 'activate', written, code };
      if (/^(unbind(Sync|Async)?|onDeactivation)$/.test(method)) return { kind: 'change', written };
      if (/^is(Current)?Bound/.test(method)) return { kind: 'probe', written };
      return lookupFrom(sources, method, call.arguments, major) ?? { kind: 'unknown' };
    },
    decorated: (declaration) =>
      decorationsOf(sources, declaration)
        .filter(({ name, from = '' }) => name === 'provide' && from.includes('inversify'))
        .map(({ node, args }) =>
          bindingOf(
            sources,
            node,
            args[0] ?? declaration.name ?? declaration,
            { kind: 'class', class: declaration },
            { obstacle: { reason: 'a library binds it, by @provide' } },
          ),
        ),
    lifetimeOf(declaration) {
      const scope = classes.find(declaration, 'injectable')?.args[0];
      return scope && lifetimeNamed(sources.valueOf(scope).getText());
    },
    asking(container, { written, qualifier, isMany, isOptional }, text, type) {
      const token = text(written);
      const [tag, value] = [qualifier?.tag && text(qualifier.tag), qualifier?.value && text(qualifier.value)];
      const get = `${container}.get${isMany ? 'All' : ''}`;
      if (major >= 7) {
        const options = [
          tag ? `tag: { key: ${tag}, value: ${value} }` : value && `name: ${value}`,
          isOptional && 'optional: true',
        ].filter(Boolean);
        return `${get}<unknown>(${token}${options.length ? `, { ${options.join(', ')} }` : ''}) as ${type}`;
      }
      const by = tag ? 'Tagged' : value && 'Named';
      const args = [token, tag, value].filter(Boolean).join(', ');
      const found = `${get}${by ?? ''}<unknown>(${args})`;
      return `${isOptional ? `(${container}.isBound${by ?? ''}(${args}) ? ${found} : ${isMany ? '[]' : 'undefined'})` : found} as ${type}`;
    },
    registering: (container, token, give) => `${container}.bind(${token}).toDynamicValue(${give})`,
  };
};
