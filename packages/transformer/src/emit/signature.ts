import { append } from '../model/groups.js';
import { isListed, isScoped, type Node, type Plan } from '../resolve/plan.js';
import { block, key, quote } from './text.js';
import type { Unit } from './unit.js';

export const usesScopes = (plan: Plan): boolean =>
  plan.scopes.length > 0 && (plan.model.opensScopes || plan.nodes.some(isScoped));

function suppliedIn(unit: Unit, scope: string): string[] {
  const nodes = unit.plan.nodes.filter(
    ({ component }) => component.recipe.kind === 'supplied' && component.scope === scope,
  );
  return nodes.map((node) => `readonly ${key(node.component.name)}: Components[${quote(node.id)}];`);
}

function writeComponents(unit: Unit): string {
  const holders = new Map<string, Node[]>();
  for (const node of unit.plan.nodes.filter(isListed)) {
    for (const name of new Set([node.id, ...node.names])) append(holders, name, node);
  }
  // Asking for a name that two components always share fails, so it does not compile.
  const members = [...holders].filter(
    ([, nodes]) => nodes.filter(({ component }) => component.condition === true).length < 2,
  );
  const lines = members.map(
    ([name, nodes]) => `${key(name)}: ${[...new Set(nodes.map((node) => unit.typeOf(node)))].join(' | ')};`,
  );
  return `/** The type of each component, by name. */\nexport interface Components ${block(lines)}`;
}

/** The types that a container's module exports, and whether `createContainer()` needs its options. */
export function writeSignature(
  unit: Unit,
  moreOptions: readonly string[],
  parentHasScopes: boolean,
): { sections: string[]; needsOptions: boolean } {
  const { file, plan } = unit;
  const supplied = [...suppliedIn(unit, 'singleton'), ...suppliedIn(unit, 'transient')];
  const options = [...(supplied.length ? [`readonly supply: ${block(supplied)};`] : []), ...moreOptions];
  const hasScopes = parentHasScopes || usesScopes(plan);
  const scopes = plan.scopes.map((scope) => {
    const inherited = parentHasScopes ? ` & ${unit.fromParent('Scopes')}[${quote(scope)}]` : '';
    return `${key(scope)}: ${block(suppliedIn(unit, scope))}${inherited};`;
  });
  const base = `${file.runtime('kernel', 'ContainerOptions', false)}<Components>`;
  return {
    needsOptions: options.some((line) => !/^[^:]*\?:/.test(line.replace(/\/\*\*[^]*?\*\//, ''))),
    sections: [
      writeComponents(unit),
      hasScopes ? `/** What each scope is supplied with. */\nexport interface Scopes ${block(scopes)}` : '',
      `export interface Options extends ${unit.parentFile ? `Omit<${base}, 'profiles' | 'config'>` : base} ${block(options)}`,
      `export type AppContainer = ${file.runtime('kernel', 'Container', false)}<Components${hasScopes ? ', Scopes' : ''}>;`,
    ],
  };
}
