import {
  absenceOf,
  entriesOf,
  markerOf,
  problemAt,
  runtimeId,
  suggest,
  TEXT,
  typeKey,
  type Component,
  type Context,
  type Extension,
} from '../../extension/index.js';
import { databaseNeed } from './transactions.js';
import { callImplementer, writeImplementers } from './implementers.js';
import { MAPPERS, readQuery, type Invalid, type Mapper, type Returned } from './query.js';

const MAPPER = runtimeId('Mapper');

function implement(component: Component, { report, model }: Context): Component {
  const marker = component.recipe.kind === 'class' ? markerOf(component, MAPPER) : undefined;
  if (!marker) return component;
  const statements = entriesOf(marker.args[0]);
  const abstract = component.members.filter((member) => member.abstract && member.kind === 'method');
  const names = abstract.map(({ name }) => name);
  for (const name of [...statements.keys()].filter((key) => !names.includes(key))) {
    const message = `${component.label} has no abstract method '${name}'.`;
    report(problemAt('invalid-mapper', marker.place, message, suggest(name, names)));
  }
  const queries = abstract.flatMap((method) => {
    const invalid: Invalid = (message, fix) => report(problemAt('invalid-mapper', method.place, message, fix));
    const text = statements.get(method.name);
    if (typeof text === 'string') return readQuery(method, text, model, invalid) ?? [];
    invalid(`${method.name} has no statement that is known at build time.`, `Add ${method.name}: '…' to @Mapper.`);
    return [];
  });
  const need = databaseNeed('Database', component.options.get('database'), marker);
  const mapper: Mapper = { need, queries };
  return { ...component, needs: [...component.needs, need], data: { ...component.data, [MAPPERS]: mapper } };
}

/** `@Mapper`: abstract methods that are implemented from their SQL and their types. */
export const mappers: Extension = {
  name: MAPPERS,
  markers: {
    [MAPPER]: {
      from: '@prewire/runtime/data',
      takes: 2,
      targets: ['class'],
      componentOptionsAt: 1,
      appliesToMethods: true,
      implementsClass: true,
      options: { database: TEXT },
    },
  },
  inspectParameter: (_, inspector) => markerOf(inspector, MAPPER) && inspector.shape(),

  inspectResult(markers, inspector, written): Returned | undefined {
    if (!markerOf({ markers }, MAPPER) || !written) return undefined;
    return { shape: inspector.shape(), absent: absenceOf(written), isVoid: typeKey(written) === 'void' };
  },

  transform: (components, context) => components.map((component) => implement(component, context)),
  subclass: callImplementer,
  emit: (plan, context) => [writeImplementers(plan, context)],
};
