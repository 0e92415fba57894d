import type { Accessor, Kernel, Owner } from '../kernel/owner.js';

interface Link {
  readonly build: Accessor;
  readonly below: () => readonly unknown[];
  /** Instances that were built ahead, for the dependent that is about to ask. */
  readonly ahead: unknown[];
  /** Whether the component exists already, so that nothing below it is needed. */
  readonly isBuilt: (scope: Owner) => boolean;
  readonly home: (scope: Owner) => Owner;
  readonly noteBuilt: (scope: Owner) => void;
}

interface Frame {
  readonly link: Link;
  readonly scope: Owner;
  readonly left: unknown[];
  readonly built: [Link, unknown][];
}

const links: WeakMap<object, Link> = /* @__PURE__ */ new WeakMap();

/**
 * Wraps the accessor of a component that sits on top of a very long chain of components built on demand. The chain
 * is then built from the bottom up with an explicit stack, so its length is not limited by the call stack.
 */
export function deep<Access extends (scope: Owner) => unknown>(
  container: Kernel,
  id: string,
  life: 'singleton' | 'scoped' | 'transient',
  below: () => readonly unknown[],
  build: Access,
): Access {
  if (container.overrides?.has(id)) return build;
  const builtIn = new WeakSet<Owner>();
  const home = (scope: Owner): Owner => (life === 'singleton' ? container : scope);
  const link: Link = {
    build,
    below,
    home,
    ahead: [],
    isBuilt: (scope) => builtIn.has(home(scope)),
    noteBuilt: (scope) => void (life === 'transient' || builtIn.add(home(scope))),
  };
  const accessor = (scope: Owner = container): unknown => {
    if (link.ahead.length) return link.ahead.shift();
    return link.isBuilt(scope) ? build(scope) : buildUp(link, scope);
  };
  links.set(accessor, link);
  return Object.assign(accessor, build);
}

function buildUp(top: Link, from: Owner): unknown {
  const frame = (link: Link, scope: Owner): Frame => ({
    link,
    scope: link.home(scope),
    left: link.isBuilt(scope) ? [] : [...link.below()].reverse(),
    built: [],
  });
  const stack = [frame(top, from)];
  for (;;) {
    const { link, scope, left, built } = stack.at(-1)!;
    if (left.length) {
      const next = links.get(left.pop() as object);
      if (next) stack.push(frame(next, scope));
      continue;
    }
    for (const [dependency, instance] of built) dependency.ahead.push(instance);
    try {
      const instance = link.build(scope);
      link.noteBuilt(scope);
      stack.pop();
      if (!stack.length) return instance;
      stack.at(-1)!.built.push([link, instance]);
    } finally {
      for (const [dependency] of built) dependency.ahead.length = 0;
    }
  }
}
