import type { Component } from '../model/component.js';
import { uniqueBy } from '../model/groups.js';
import type { Model, Place } from '../model/model.js';
import { notExportedProblem, type Problem } from '../model/problem.js';
import { nameOfId, showType, type TypeRef } from '../model/type-ref.js';
import type { Plan } from '../resolve/plan.js';
import { neededBy } from './trace.js';

/** The declaration that generated code imports to build a component. */
export function importedFor({ recipe, place }: Component): { id: string; place: Place }[] {
  if (recipe.kind === 'supplied') return [{ id: recipe.id, place }];
  return 'class' in recipe ? [{ id: recipe.class.id, place: recipe.class.place }] : [];
}

/** The first part of a type that generated code cannot write down. */
function unwritablePart(model: Model, type: TypeRef): TypeRef | undefined {
  const isHidden = type.kind === 'declared' && !type.id.startsWith('global#') && !model.declarations[type.id]?.asType;
  if (isHidden || type.kind === 'opaque') return type;
  return 'args' in type ? type.args.map((arg) => unwritablePart(model, arg)).find(Boolean) : undefined;
}

export function notExported(plan: Plan): Problem[] {
  const hidden = plan.components.flatMap(importedFor).filter(({ id }) => !plan.model.declarations[id]?.asValue);
  const typeArguments = uniqueBy(
    plan.nodes.flatMap(({ edges }) => edges.filter(({ to }) => to.typeArguments.length)),
    ({ to }) => to,
  ).flatMap(({ from, to, site }) => {
    const part = to.typeArguments.map((type) => unwritablePart(plan.model, type)).find(Boolean);
    if (!part) return [];
    const fix = part.kind === 'declared' ? `Export ${nameOfId(part.id)}.` : 'Give that type a name, and export it.';
    return [
      {
        id: 'not-exported',
        place: site.place,
        message: `generated code has to write ${to.label}, but cannot import ${showType(part)}.`,
        details: [neededBy(plan, from, site), fix],
      },
    ];
  });
  return [...hidden.map(({ id, place }) => notExportedProblem(id, place)), ...typeArguments];
}
