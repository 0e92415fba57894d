import {
  advise,
  array,
  asWarning,
  call,
  CLASSES,
  classesOf,
  declared,
  FLAG,
  isList,
  markerOf,
  methodsOf,
  nameOfId,
  notExportedProblem,
  NUMBER,
  partsOf,
  primitive,
  problemAt,
  quote,
  readOptions,
  referenceId,
  reportUnreachable,
  runtimeId,
  TEXT,
  writeConstant,
  type Constant,
  type Context,
  type Extension,
  type Layer,
  type MarkerUse,
  type Method,
  type Need,
  type OptionRule,
} from '../../extension/index.js';

const from = '@prewire/runtime/data';
const TRANSACTIONAL = runtimeId('Transactional');
const AFTER_COMMIT = runtimeId('AfterCommit');

const oneOf = (...words: string[]): OptionRule => ({
  expected: `one of ${words.join(', ')}`,
  accepts: (value) => words.includes(value as string),
});

const OPTIONS = {
  propagation: oneOf('required', 'requires-new', 'nested', 'supports', 'not-supported', 'mandatory', 'never'),
  isolation: oneOf('read-uncommitted', 'read-committed', 'repeatable-read', 'serializable'),
  timeout: {
    expected: 'a positive number of milliseconds',
    accepts: (value: Constant) => typeof value === 'number' && value > 0,
  },
  readOnly: FLAG,
  rollbackFor: CLASSES,
  noRollbackFor: CLASSES,
  database: {
    expected: 'a name, or a list of different names',
    accepts: (value: Constant) =>
      TEXT.accepts(value) ||
      (isList(value) && value.length > 0 && value.every(TEXT.accepts) && new Set(value).size === value.length),
  },
  order: NUMBER,
};

/** Asks for the one component of a type from the runtime, or for the one that a `database` option names. */
export function databaseNeed(type: string, name: Constant | undefined, { id, place }: MarkerUse): Need {
  const wanted = declared(runtimeId(type));
  return {
    label: `@${nameOfId(id)}`,
    later: true,
    place,
    type: name === undefined ? wanted : declared(runtimeId('Named'), primitive(JSON.stringify(name)), wanted),
  };
}

const getterOf = (database: Constant | undefined): Layer['getter'] => ({
  name: typeof database === 'string' ? database : 'database',
  type: (file) => `() => ${file.runtime('data', 'TransactionManager', false)}`,
});

function transactional(marker: MarkerUse, method: Method, { model, report }: Context): Layer[] {
  const { place } = marker;
  const options = readOptions(marker.args[0], OPTIONS, place, report);
  if (!method.async) {
    report(
      problemAt('invalid-marker', place, `@Transactional needs ${method.name} to return a promise.`, 'Make it async.'),
    );
  }
  for (const id of partsOf([...options.values()]).flatMap((part) => referenceId(part) ?? [])) {
    if (!model.declarations[id]?.asValue) report(notExportedProblem(id, place));
  }
  const entries = [...options].filter(([key]) => key !== 'database' && key !== 'order');
  const databases = [options.get('database')].flat() as (string | undefined)[];
  const getters: string[] = [];
  // A layer has one need. Those inside the first only bring theirs, and are written before it.
  return databases.map((database, index) => ({
    id: index ? `transaction ${database}` : 'transaction',
    method,
    need: databaseNeed('TransactionManager', database, marker),
    rank: [(options.get('order') as number | undefined) ?? Number.MAX_VALUE, Number.MAX_VALUE, index],
    getter: getterOf(database),
    write({ file, need, rest }) {
      getters[index] = need;
      if (index > 0) return rest;
      const args = [`() => ${rest}`, writeConstant(file, { kind: 'object', entries })];
      if (databases.length === 1) return call(`${need}().transaction`, args);
      return call(file.runtime('data/generated', 'together'), [
        array(databases.map((name, at) => `[${quote(name!)}, ${getters[at]}()]`)),
        ...args,
      ]);
    },
  }));
}

function afterCommit(marker: MarkerUse, method: Method, { report }: Context): Layer {
  const database = readOptions(marker.args[0], { database: TEXT }, marker.place, report).get('database');
  return {
    id: 'afterCommit',
    method,
    rank: [-Number.MAX_VALUE],
    need: databaseNeed('TransactionManager', database, marker),
    getter: getterOf(database),
    write: ({ file, need, rest }) =>
      call(file.runtime('data/generated', 'afterCommit'), [`${need}()`, `() => ${rest}`]),
  };
}

/** `@Transactional` and `@AfterCommit`. */
export const transactions: Extension = {
  name: 'transactions',
  markers: {
    [TRANSACTIONAL]: { from, targets: ['class', 'method'], needsComponent: true },
    [AFTER_COMMIT]: { from, targets: ['method'] },
  },
  needsMethodsWith: from,

  transform(components, context) {
    const { model, report } = context;
    if (!model.declarations[TRANSACTIONAL] && !model.declarations[AFTER_COMMIT]) return components;
    reportUnreachable(AFTER_COMMIT, components, model, report);
    return components.map((component) => {
      const onClass = classesOf(component, model)
        .map((found) => markerOf(found, TRANSACTIONAL))
        .find(Boolean);
      const layers = methodsOf(component, model).flatMap((method) => {
        const isHook = [...component.startHooks, ...component.closeHooks].some(({ name }) => name === method.name);
        const marker =
          markerOf(method, TRANSACTIONAL) ?? (method.isPublic && method.async && !isHook ? onClass : undefined);
        if (onClass && !marker && method.untyped && !isHook) {
          const message = `@Transactional skips ${method.name}, whose type does not say whether it returns a promise.`;
          report(
            asWarning(
              problemAt(
                'invalid-marker',
                onClass.place,
                message,
                `Declare the result of ${method.name}, or make it async.`,
              ),
            ),
          );
        }
        const deferred = markerOf(method, AFTER_COMMIT);
        return [
          ...(marker ? transactional(marker, method, context) : []),
          ...(deferred ? [afterCommit(deferred, method, context)] : []),
        ];
      });
      return advise(component, layers);
    });
  },
};
