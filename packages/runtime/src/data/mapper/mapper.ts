import { defineMethod, nameAfter, type Concrete } from '../../core/subclass.js';
import type { Database, Table } from '../contract.js';
import { engineOf, tableOf } from '../database.js';
import { failureOf } from '../errors.js';
import { render } from '../statement.js';
import { Columns } from './columns.js';
import { isPlain, statementFor } from './parts.js';
import { Result } from './result.js';

type Run = (text: TemplateStringsArray, ...values: unknown[]) => Result | Promise<Result>;

/** The tag of one method. It keeps its text and its columns from call to call. */
function runnerOf(label: string, database: () => Database): Run {
  let columns = new Columns(label, []);
  let known: { readonly target: Database; readonly text: string } | undefined;
  const resultOf = (table: Table): Result => {
    const { names } = columns;
    const isSame =
      names === table.columns ||
      (names.length === table.columns.length && names.every((name, at) => name === table.columns[at]));
    return new Result(isSame ? columns : (columns = new Columns(label, table.columns)), table);
  };
  const explain = (error: unknown, text: string, values: readonly unknown[]): unknown => {
    const failure = failureOf(error, text, values, label);
    return failure === error && (error instanceof RangeError || error instanceof TypeError)
      ? new (error.constructor as typeof Error)(`${label} failed: ${error.message}`)
      : failure;
  };
  const settle = async (coming: Promise<Table>, text: string, values: readonly unknown[]): Promise<Result> => {
    try {
      return resultOf(await coming);
    } catch (error) {
      throw explain(error, text, values);
    }
  };
  return (template, ...given) => {
    const target = database();
    const engine = engineOf(target);
    if (!engine) {
      return settle(target.run(statementFor(target.dialect, template, given)).then(tableOf), template.join('?'), given);
    }
    const isSimple = given.every(isPlain);
    const { text, values } =
      isSimple && known?.target === target
        ? { text: known.text, values: given }
        : render(statementFor(target.dialect, template, given), engine.driver.placeholder);
    if (isSimple && known?.target !== target) known = { target, text };
    let table: Table | Promise<Table>;
    try {
      table = engine.table(text, values);
    } catch (error) {
      throw explain(error, text, values);
    }
    return 'rows' in table ? resultOf(table) : settle(table, text, values);
  };
}

/** Gives each method of a mapper the tag that runs its statement. */
export function statementsOf(mapper: { readonly name: string }, database: () => Database): (method: string) => Run {
  const runners = new Map<string, Run>();
  return (method) =>
    runners.get(method) ?? runners.set(method, runnerOf(`${mapper.name}.${method}`, database)).get(method)!;
}

/** Finishes a mapper's subclass. `more` are the methods that TypeScript would not let it declare, such as overloaded ones. */
export function implemented<Class extends abstract new (...args: never) => object>(
  base: Class,
  subclass: { readonly prototype: object },
  more: object = {},
): Concrete<Class> {
  for (const [name, method] of Object.entries(more)) defineMethod(subclass.prototype, name, method);
  return nameAfter(base, subclass) as unknown as Concrete<Class>;
}
