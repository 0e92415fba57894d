import {
  array,
  identifiers,
  key,
  narrowestFirst,
  object,
  oncePer,
  quote,
  shapesIn,
  withoutNull,
  writeConstant,
  writeConstraints,
  writeConverter,
  type EmitContext,
  type GeneratedFile,
  type Plan,
  type Shape,
  type SourceFile,
} from '../../extension/index.js';

import { settingsOf, type Setting } from './settings.js';

export const PART = 'config';

/** The settings whose forms would crowd the wiring, each with the name that its form has in a module of its own. */
export const namedFormsOf: (plan: Plan) => ReadonlyMap<Setting, string> = oncePer((plan) => {
  const names = identifiers();
  const structured = settingsOf(plan).filter(({ shape }) => shapesIn(withoutNull(shape)).length > 2);
  return new Map(structured.map((setting) => [setting, names(`${setting.key} form`)]));
});

export function writeNamedForms(plan: Plan, { createPart, errors }: EmitContext): GeneratedFile {
  const forms = errors.length ? [] : [...namedFormsOf(plan)];
  const file = createPart(PART);
  if (forms.length === 0) return { path: file.path };
  const type = file.runtime('config/generated', 'Form', false);
  return {
    path: file.path,
    text: file.print(forms.map(([setting, name]) => `export const ${name}: ${type} = ${writeForm(file, setting)};`)),
  };
}

/** Writes the runtime's description of what to convert a setting to. */
export function writeForm(file: SourceFile, { shape, absent }: Setting): string {
  const form = formOf(file, withoutNull(shape));
  return absent ? object([`${absent === 'null' ? 'nullable' : 'optional'}: ${form}`]) : form;
}

function formOf(file: SourceFile, shape: Shape): string {
  const inner = (part: Shape): string => formOf(file, part);
  const { constraints, ...bare } = shape;
  if (constraints) return object([`constrained: ${inner(bare)}`, `by: ${writeConstraints(file, constraints)}`]);
  if (shape.converter) {
    return object([`converter: ${writeConverter(file, shape.converter)}`, `name: ${quote(shape.converter.name)}`]);
  }
  switch (shape.kind) {
    case 'choice':
      return object([
        `choice: ${writeConstant(file, shape.values)}`,
        ...(shape.names ? [`names: ${writeConstant(file, shape.names)}`] : []),
      ]);
    case 'array':
      return object([`list: ${inner(shape.of)}`]);
    case 'record':
      return object([`record: ${inner(shape.of)}`]);
    case 'tuple':
      return object([`tuple: ${array(shape.of.map(inner))}`]);
    case 'union':
      if (shape.of.some(({ kind }) => kind === 'null')) return object([`nullable: ${inner(withoutNull(shape))}`]);
      return object([`union: ${array(narrowestFirst(shape.of).map(inner))}`]);
    case 'object': {
      const members = shape.members.map(
        (member) =>
          `${key(member.name)}: ${member.optional ? object([`optional: ${inner(member.shape)}`]) : inner(member.shape)}`,
      );
      return object([`object: ${object(members)}`]);
    }
    case 'recursion':
      return object([`outer: ${shape.up}`]);
    default:
      return `'${shape.unit ?? shape.kind}'`;
  }
}
