/** Checks parsed JSON. It gives the path of the first part that is not of the right form, if there is one. */
export type Form = (value: unknown, path: string) => string | undefined;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function firstFault<T>(values: Iterable<T>, fault: (value: T) => string | undefined): string | undefined {
  for (const value of values) {
    const found = fault(value);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function where(test: (value: unknown) => boolean): Form {
  return (value, path) => (test(value) ? undefined : path);
}

export const text: Form = where((value) => typeof value === 'string');
export const number: Form = where((value) => typeof value === 'number');
export const flag: Form = where((value) => value === undefined || typeof value === 'boolean');
export const oneOf = (...allowed: string[]): Form => where((value) => allowed.includes(value as string));
export const matching = (pattern: RegExp): Form => where((value) => typeof value === 'string' && pattern.test(value));

export function optional(form: Form): Form {
  return (value, path) => (value === undefined ? undefined : form(value, path));
}

/** The forms are tried in order, so a later one may count on the earlier ones. */
export function allOf(...forms: Form[]): Form {
  return (value, path) => firstFault(forms, (form) => form(value, path));
}

export function list(form: Form, least = 0): Form {
  return (value, path) =>
    Array.isArray(value) && value.length >= least
      ? firstFault(value.entries(), ([index, item]) => form(item, `${path}[${index}]`))
      : path;
}

export function record(form: Form): Form {
  return (value, path) =>
    isObject(value) ? firstFault(Object.entries(value), ([key, item]) => form(item, `${path}.${key}`)) : path;
}

/** Other members are allowed. */
export function object(forms: Record<string, Form>): Form {
  const members = Object.entries(forms);
  return (value, path) =>
    isObject(value) ? firstFault(members, ([key, form]) => form(value[key], `${path}.${key}`)) : path;
}

/** An object whose `kind` says which form it has. The forms may refer to the result. */
export function byKind(define: () => Record<string, Form>): Form {
  let forms: Map<unknown, Form> | undefined;
  return (value, path) => {
    forms ??= new Map(Object.entries(define()));
    const form = isObject(value) ? forms.get(value.kind) : undefined;
    return form ? form(value, path) : path;
  };
}
