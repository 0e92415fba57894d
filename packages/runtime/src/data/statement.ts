const STATEMENT: unique symbol = /* @__PURE__ */ Symbol.for('prewire.statement');

/** SQL and its values, kept apart. It is known by a symbol, which no parsed input can have. */
export interface Statement {
  readonly parts: readonly string[];
  readonly values: readonly unknown[];
}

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

export function render(
  whole: Statement,
  placeholder: (position: number) => string,
): { text: string; values: unknown[] } {
  const bound: unknown[] = [];
  const write = ({ parts, values }: Statement): string =>
    parts.reduce((text, part, index) => {
      const value = values[index - 1];
      if (value === undefined) {
        throw new TypeError(`The value after "${text.slice(-40)}" is undefined. Pass null for NULL.`);
      }
      return text + (isStatement(value) ? write(value) : placeholder(bound.push(value))) + part;
    });
  return { text: write(whole), values: bound };
}
