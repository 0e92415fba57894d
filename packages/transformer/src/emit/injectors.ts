import { awaitsBuild, heldBy, type Node } from '../resolve/plan.js';
import { Body } from './body.js';
import { writeInjection } from './steps.js';
import { andThen, array, block, call } from './text.js';
import type { Unit } from './unit.js';

/** The statement that tells `inject` how to fill objects that were made elsewhere. */
export function writeInjectors(unit: Unit): string[] {
  const { file, plan } = unit;
  const entries = plan.nodes.flatMap((node) => writeInjector(unit, node) ?? []);
  return entries.length ? [`${call(file.runtime('lifecycle', 'injectors'), ['container', file.array(entries)])};`] : [];
}

function writeInjector(unit: Unit, node: Node): string | undefined {
  const { recipe, condition } = node.component;
  if (recipe.kind !== 'injector' || heldBy(node).some((held) => awaitsBuild(unit.plan, held))) return undefined;
  const body = new Body(unit, node, 'scope');
  const lines = writeInjection(body, node, 'target');
  if (lines.length === 0) return undefined;
  const type = unit.file.value(recipe.class.id);
  const parameters = [`target: ${type}`, ...body.scopeParameter()].join(', ');
  return andThen(body.condition(condition), array([type, `(${parameters}): void => ${block(lines)}`]));
}
