import { wrappings } from '../../aop/advised.js';
import type { Invoke, Layer } from './advice.js';

type Method = (this: object, ...args: unknown[]) => unknown;
type Methods = Record<string, Method>;

/** The advice of one method, outermost first. Each layer has an id, which is unique in the container. */
export interface Advised {
  readonly method: string;
  readonly async?: boolean;
  readonly layers: readonly (readonly [id: string, layer: Layer | undefined])[];
}

/** `apply` with an array is slow, and most methods take few arguments. */
function invokerOf(method: Method): Invoke {
  return (target, args) => {
    if (args.length === 0) return method.call(target);
    if (args.length === 1) return method.call(target, args[0]);
    return args.length === 2 ? method.call(target, args[0], args[1]) : method.apply(target, args);
  };
}

function weave(container: object, holder: object, className: string, { method, async = false, layers }: Advised): void {
  const current = (holder as Methods)[method];
  if (typeof current !== 'function') return;
  const known = wrappings.get(current);
  const original = known?.original ?? current;
  const [inner, ids] = known?.container === container ? [current, known.ids] : [original, []];
  const added = layers.filter(([id, layer]) => layer && !ids.includes(id));
  if (added.length === 0 && inner === current) return;
  const site = { className, method, async };
  const invoke = added.reduceRight<Invoke>((next, [, layer]) => layer!(next, site), invokerOf(inner));
  const value: Method = async
    ? function (...args) {
        // Advice may skip the call or throw at once, and the caller still expects a promise.
        try {
          return Promise.resolve(invoke(this, args));
        } catch (error) {
          return Promise.reject(error);
        }
      }
    : function (...args) {
        return invoke(this, args);
      };
  Object.defineProperties(value, { name: { value: method }, length: { value: original.length } });
  wrappings.set(value, { container, original, ids: [...ids, ...added.map(([id]) => id)] });
  if (!Reflect.defineProperty(holder, method, { value, writable: true, configurable: true })) {
    throw new Error(`Cannot advise ${className}.${method}, because the object is frozen or sealed.`);
  }
}

/** A subclass whose methods are advised. The others are inherited, and cost nothing. */
export function advisedSubclass<Class extends new (...args: never) => object>(
  container: object,
  base: Class,
  className: string,
  advised: readonly Advised[],
): Class {
  const Base = base as unknown as new (...args: unknown[]) => object;
  // A function in a field exists only once the constructor has run.
  const fields = advised.filter(({ method }) => !(method in base.prototype));
  const Subclass =
    fields.length === 0
      ? class extends Base {}
      : class extends Base {
          constructor(...args: unknown[]) {
            super(...args);
            for (const field of fields) weaveField(container, this, className, field);
          }
        };
  for (const one of advised) weave(container, Subclass.prototype, className, one);
  return Object.defineProperty(Subclass, 'name', { value: base.name }) as unknown as Class;
}

/** Such a function is passed around without its object, so it stays bound to that. */
function weaveField(container: object, instance: object, className: string, field: Advised): void {
  weave(container, instance, className, field);
  const methods = instance as Methods;
  if (methods[field.method]) methods[field.method] = methods[field.method]!.bind(instance);
}

/** Advises the methods of an object that a provider has made, in place, so that calls on `this` are advised too. */
export function advisedObject<T>(container: object, instance: T, className: string, advised: readonly Advised[]): T {
  if (Object(instance) === instance) for (const one of advised) weave(container, instance as object, className, one);
  return instance;
}
