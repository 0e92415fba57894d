import { array, call, object, quote } from '../../emit/text.js';
import type { Component } from '../../model/component.js';
import { entriesOf } from '../../model/constant.js';
import { TEXT } from '../../model/marker-options.js';
import { markerOf } from '../../model/markers.js';
import type { Member, Parameter } from '../../model/model.js';
import type { Shape } from '../../model/shape.js';
import { suggest } from '../../model/spelling.js';
import { runtimeId, typeKey, withoutNullish } from '../../model/type-ref.js';
import type { Context, Extension } from '../extension.js';
import { databaseNeed } from '../transactions/transactions.js';
import { withoutNull } from '../values/forms.js';
import { weave } from '../weaving/weaving.js';
import { splitStatement, type Split } from './statement.js';

const NAME = 'mappers';
const MAPPER = runtimeId('Mapper');

interface Returned {
  readonly shape: Shape;
  readonly absent: 'undefined' | 'null' | undefined;
  readonly isVoid: boolean;
}

type Invalid = (message: string, fix: string) => void;

const membersOf = (shape: Shape): readonly { name: string; shape: Shape }[] => {
  const present = withoutNull(shape);
  return present.kind === 'object' ? present.members : [];
};

function writeValue(
  { path, list }: Split['parameters'][number],
  method: Member,
  used: Set<Parameter>,
  invalid: Invalid,
): string {
  const shapeOf = (parameter: Parameter): Shape => parameter.facts?.[NAME] as Shape;
  const { parameters } = method;
  // The members of a lone object need no prefix.
  const isBare =
    parameters.length === 1 && parameters[0]!.name !== path[0] && membersOf(shapeOf(parameters[0]!)).length > 0;
  const at = isBare ? 0 : parameters.findIndex(({ name }) => name === path[0]);
  const members = isBare ? path : path.slice(1);
  let options = parameters.map((parameter) => ({ name: parameter.name, shape: shapeOf(parameter) })) as ReturnType<
    typeof membersOf
  >;
  let shape: Shape | undefined;
  for (const name of [at < 0 ? path[0]! : parameters[at]!.name, ...members]) {
    shape = options.find((option) => option.name === name)?.shape;
    if (!shape) {
      invalid(
        `the statement of ${method.name} uses :${path.join('.')}, which its parameters do not have.`,
        suggest(
          name,
          options.map((option) => option.name),
        ),
      );
      parameters.forEach((parameter) => used.add(parameter));
      return '';
    }
    options = membersOf(shape);
  }
  used.add(parameters[at]!);
  const isList = list && withoutNull(shape!).kind === 'array';
  if (list && !isList)
    invalid(
      `:${path.join('.')} stands alone in "${list} (…)", but is not an array.`,
      'Compare it with =, or pass an array.',
    );
  return object([
    `at: ${at}`,
    ...(members.length ? [`path: ${array(members.map(quote))}`] : []),
    ...(isList ? [`list: '${list}'`] : []),
  ]);
}

function columnOf(shape: Shape): string {
  const present = withoutNull(shape);
  if (['string', 'number', 'bigint', 'boolean', 'date'].includes(present.kind)) return `'${present.kind}'`;
  return ['object', 'array', 'record', 'tuple'].includes(present.kind) ? "'json'" : "'asIs'";
}

function writeMethod(method: Member, text: string, invalid: Invalid): string {
  const split = splitStatement(text);
  const returned = method.facts?.[NAME] as Returned | undefined;
  if ('fault' in split) invalid(`the statement of ${method.name} cannot be read: ${split.fault}.`, 'Close it.');
  else if (!method.async || !returned)
    invalid(
      `${method.name} must be declared to return a promise.`,
      'Return Promise<Row[]>, Promise<Row>, Promise<Row | undefined>, Promise<number> or Promise<void>.',
    );
  if ('fault' in split || !method.async || !returned) return '';
  const used = new Set<Parameter>();
  const values = split.parameters.map((parameter) => writeValue(parameter, method, used, invalid));
  for (const { name } of method.parameters.filter((one) => !used.has(one)))
    invalid(
      `the statement of ${method.name} does not use the parameter '${name}'.`,
      `Write :${name} in it, or take the parameter out.`,
    );
  const shape = withoutNull(returned.shape);
  const returns = returned.isVoid
    ? 'nothing'
    : !split.givesRows && shape.kind === 'number'
      ? 'count'
      : shape.kind === 'array'
        ? 'many'
        : (returned.absent ?? 'one');
  const readsRows = returns !== 'nothing' && returns !== 'count';
  const row = shape.kind === 'array' ? withoutNull(shape.of) : shape;
  if (readsRows && !split.givesRows)
    invalid(
      `the statement of ${method.name} gives no rows.`,
      'Return Promise<number> or Promise<void>, or add a RETURNING clause.',
    );
  else if (readsRows && ['unsupported', 'unknown', 'record', 'union'].includes(row.kind))
    invalid(
      `a row cannot be mapped to what ${method.name} returns.`,
      'Return an interface of plain data, or a single value.',
    );
  const form =
    row.kind === 'object'
      ? array(
          row.members.map((member) =>
            array([quote(member.name), columnOf(member.shape), ...(member.optional ? ['true'] : [])]),
          ),
        )
      : columnOf(row);
  return object([
    `method: ${quote(method.name)}`,
    `parts: ${array(split.parts.map(quote))}`,
    `values: ${array(values)}`,
    `returns: '${returns}'`,
    ...(readsRows ? [`row: ${form}`] : []),
  ]);
}

function implement(component: Component, { report }: Context): Component {
  const marker = component.recipe.kind === 'class' ? markerOf(component, MAPPER) : undefined;
  if (!marker) return component;
  const statements = entriesOf(marker.args[0]);
  const abstract = component.members.filter((member) => member.abstract && member.kind === 'method');
  const names = abstract.map(({ name }) => name);
  for (const name of [...statements.keys()].filter((key) => !names.includes(key))) {
    report({
      id: 'invalid-mapper',
      place: marker.place,
      message: `${component.label} has no abstract method '${name}'.`,
      details: [suggest(name, names)],
    });
  }
  const methods = abstract.map((method) => {
    const invalid: Invalid = (message, fix) =>
      report({ id: 'invalid-mapper', place: method.place, message, details: [fix] });
    const text = statements.get(method.name);
    if (typeof text === 'string') return writeMethod(method, text, invalid);
    invalid(`${method.name} has no statement that is known at build time.`, `Add ${method.name}: '…' to @Mapper.`);
    return '';
  });
  const need = databaseNeed('Database', component.options.get('database'), marker);
  return weave(component, {
    implementation: {
      need,
      write: (base, database, { file }) =>
        call(file.runtime('mapping', 'mapperSubclass'), [base, database, array(methods)]),
    },
  });
}

/** `@Mapper`: abstract methods that are implemented from their SQL and their types. */
export const mappers: Extension = {
  name: NAME,
  markers: {
    [MAPPER]: {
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
    const { hasUndefined, hasNull } = withoutNullish(written);
    return {
      shape: inspector.shape(),
      absent: hasUndefined ? 'undefined' : hasNull ? 'null' : undefined,
      isVoid: typeKey(written) === 'void',
    };
  },

  transform: (components, context) => components.map((component) => implement(component, context)),
};
