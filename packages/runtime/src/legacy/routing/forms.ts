import type { Form as SettingForm } from '../../config/form.js';
import type { Input } from '../../web/input.js';

/** A request's values are described as settings are, with a few more kinds. */
export type Form = SettingForm<'file' | 'null' | 'unknown'>;

type Read = (input: Input) => unknown;

function objectReader(form: Extract<Form, { object: unknown }>, outer: readonly Read[]): Read {
  const read: Read = (input) =>
    input.object(() => Object.fromEntries(members.map(([name, member]) => [name, member(input.member(name))])));
  const members = Object.entries(form.object).map(
    ([name, member]) => [name, readerOf(member, [...outer, read])] as const,
  );
  return read;
}

function unionReader(forms: readonly Form[], outer: readonly Read[]): Read {
  const allows = (input: Input, [name, member]: [string, Form]): boolean =>
    typeof member !== 'object' || !('choice' in member) || input.has(name, ...member.choice);
  const options = forms.map((form) => {
    const members = Object.entries(typeof form === 'object' && 'object' in form ? form.object : {});
    return { when: (input: Input) => members.every((one) => allows(input, one)), read: readerOf(form, outer) };
  });
  return (input) => input.oneOf(...options);
}

/** Makes from a description the function that today's compiler writes out. */
export function readerOf(form: Form, outer: readonly Read[] = []): Read {
  if (typeof form === 'string') return (input) => input[form as 'string']();
  if ('choice' in form) return (input) => input.choice(...form.choice);
  if ('object' in form) return objectReader(form, outer);
  if ('union' in form) return unionReader(form.union, outer);
  if ('outer' in form) return outer.at(-1 - form.outer)!;
  if ('tuple' in form) {
    const reads = form.tuple.map((part) => readerOf(part, outer));
    return (input) => input.tuple(...reads);
  }
  const [kind, inner] = Object.entries(form)[0] as ['optional' | 'nullable' | 'list' | 'record', Form];
  if (inner === 'string' && (kind === 'optional' || kind === 'nullable')) return (input) => input[`${kind}String`]();
  const read = readerOf(inner, outer);
  return (input) => input[kind](read);
}
