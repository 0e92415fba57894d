import { isThenable } from '../core/lifecycle/lifetime.js';
import { defineMethod, nameAfter, type Method } from '../core/subclass.js';
import { noteWrapping, wrappings } from './advised.js';
import { Call } from './call.js';

type Next = (call: Call) => unknown;

/** The advice of one method, outermost first, by ids that are unique in the container. */
type Layers = Readonly<Record<string, (call: Call, next: Next) => unknown>>;

interface Advised {
  readonly name: string;
  readonly async: boolean;
  readonly layers: Layers;
}

/** Collects the advice of methods that no subclass can override. */
export class InPlace<Result> {
  private readonly methods: Advised[] = [];

  constructor(private readonly apply: (methods: readonly Advised[]) => Result) {}

  method(name: string, layers: Layers): this {
    this.methods.push({ name, layers, async: false });
    return this;
  }

  asyncMethod(name: string, layers: Layers): this {
    this.methods.push({ name, layers, async: true });
    return this;
  }

  done(): Result {
    return this.apply(this.methods);
  }
}

function wrap(container: object, holder: object, className: string, { name, async, layers }: Advised): void {
  const current = (holder as Record<string, Method>)[name];
  if (typeof current !== 'function') return;
  const known = wrappings.get(current);
  const original = known?.original ?? current;
  const [inner, ids] = known?.container === container ? [current, known.ids] : [original, []];
  const added = Object.keys(layers).filter((id) => !ids.includes(id));
  if (added.length === 0 && inner === current) return;
  const invoke = added
    .map((id) => layers[id]!)
    .reduceRight<Next>(
      (next, layer) => (call) => layer(call, next),
      ({ target, args }) => inner.apply(target, args),
    );
  const method: Method = async
    ? function (...args) {
        try {
          // A query that advice has passed on stays a query.
          const result = invoke(new Call(this, className, name, args, true));
          return isThenable(result) ? result : Promise.resolve(result);
        } catch (error) {
          return Promise.reject(error);
        }
      }
    : function (...args) {
        return invoke(new Call(this, className, name, args, false));
      };
  Object.defineProperty(method, 'name', { value: name });
  noteWrapping(method, { container, original, ids: [...ids, ...added] });
  if (!defineMethod(holder, name, method)) {
    throw new Error(`Cannot advise ${className}.${name}, because the object is frozen or sealed.`);
  }
}

/** Advises an object that a provider has made, in place, so that calls on `this` are advised too. */
export function inObject<T>(container: object, instance: T, className: string): InPlace<T> {
  return new InPlace((methods) => {
    if (Object(instance) === instance) for (const one of methods) wrap(container, instance as object, className, one);
    return instance;
  });
}

/** Advises the private and overloaded methods of a generated subclass, and its fields that hold a function. */
export function inSubclass<Class extends abstract new (...args: never) => object>(
  container: object,
  subclass: Class,
  className: string,
): InPlace<Class> {
  return new InPlace((methods) => {
    for (const one of methods) wrap(container, subclass.prototype, className, one);
    // A function in a field exists only once the constructor has run.
    const fields = methods.filter(({ name }) => !(name in subclass.prototype));
    if (fields.length === 0) return subclass;
    return nameAfter(
      subclass,
      class extends (subclass as unknown as new (...args: unknown[]) => object) {
        constructor(...args: unknown[]) {
          super(...args);
          for (const field of fields) wrapField(container, this, className, field);
        }
      },
    ) as unknown as Class;
  });
}

/** Such a function is passed around without its object, so it stays bound to that. */
function wrapField(container: object, instance: object, className: string, field: Advised): void {
  wrap(container, instance, className, field);
  const methods = instance as Record<string, Method>;
  if (methods[field.name]) methods[field.name] = methods[field.name]!.bind(instance);
}
