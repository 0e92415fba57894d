import type { SavepointAction, Statement } from './contract.js';

const STATEMENT: unique symbol = /* @__PURE__ */ Symbol.for('prewire.statement');

export const statement = (parts: readonly string[], values: readonly unknown[]): Statement =>
  Object.assign({ parts, values }, { [STATEMENT]: true });
export const isStatement = (value: unknown): value is Statement =>
  typeof value === 'object' && value !== null && STATEMENT in value;

/** Makes a statement for `batch`, or a fragment to put in another template. */
export function sql(text: TemplateStringsArray, ...values: unknown[]): Statement {
  if (!Array.isArray(text?.raw)) {
    throw new TypeError('SQL must be a tagged template, such as db.query`select …`, so that its values are bound.');
  }
  return statement(
    text.map((part, index) => part ?? text.raw[index]),
    values,
  );
}

/** A value that is one parameter however often it stands in a statement, where the database can number them. */
export class Shared {
  constructor(
    readonly name: string,
    readonly value: unknown,
  ) {}
}

export function render(
  whole: Statement,
  placeholder: (position: number) => string,
): { text: string; values: unknown[] } {
  const bound: unknown[] = [];
  const shared = new Map<string, string>();
  const bind = (value: unknown): string => {
    if (isStatement(value)) return write(value);
    if (!(value instanceof Shared)) return placeholder(bound.push(value));
    const isNumbered = placeholder(1) !== placeholder(2) && !isStatement(value.value);
    return (isNumbered && shared.get(value.name)) || shared.set(value.name, bind(value.value)).get(value.name)!;
  };
  const write = ({ parts, values }: Statement): string =>
    parts.reduce((text, part, index) => {
      const value = values[index - 1];
      if (value === undefined) {
        throw new TypeError(`The value after "${text.slice(-40)}" is undefined. Pass null for NULL.`);
      }
      return text + bind(value) + part;
    });
  return { text: write(whole), values: bound };
}

const SAVEPOINT_VERBS = { set: 'SAVEPOINT', release: 'RELEASE SAVEPOINT', rollback: 'ROLLBACK TO SAVEPOINT' };

export const savepointText = (action: SavepointAction, name: string): string => `${SAVEPOINT_VERBS[action]} ${name}`;
