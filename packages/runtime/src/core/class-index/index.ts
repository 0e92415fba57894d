import type { Class } from '../container.js';

/** One class in the index. */
export interface ClassEntry<T = unknown, Args = readonly unknown[]> {
  readonly name: string;
  /** The source file, from the folder of `tsconfig.json`. A library's files start with the package's name. */
  readonly file: string;
  /** The class. Check `abstract` before you construct it. */
  readonly type: new (...args: unknown[]) => T;
  readonly abstract: boolean;
  /** The first sentence of the doc comment, or `''`. */
  readonly summary: string;
  /** The arguments of the marker that was asked for. Other queries give none. */
  readonly args: Args;
}

type ArgsOf<Marker> = Marker extends { readonly annotationArgs: infer Args } ? Args : readonly unknown[];

/** Answers questions about classes without scanning. `Bases` maps the names from the `index` option to their types. */
export interface ClassIndex<Bases = Record<never, never>> {
  /** The classes that carry a marker. A decorator from the `index` option can also be asked for by its name. */
  annotated<Marker extends object | string>(marker: Marker): ClassEntry<unknown, ArgsOf<Marker>>[];
  /** The classes that extend or implement a base that is marked `@Indexed` or named in the `index` option. */
  subclasses<T>(base: Class<T>): ClassEntry<T>[];
  subclasses<Name extends keyof Bases & string>(base: Name): ClassEntry<Bases[Name]>[];
  /** The indexed classes in a folder or below it. */
  inFolder(path: string): ClassEntry[];
}

/** A class as the generated index lists it. */
export interface IndexedClass {
  readonly name: string;
  readonly file: string;
  readonly type: unknown;
  readonly abstract?: boolean;
  readonly summary?: string;
  /** Each marker or its name, followed by its arguments. */
  readonly markers?: readonly (readonly unknown[])[];
  readonly bases?: readonly unknown[];
}

/** Called by the generated index. The list is read on first use, so that loading the module touches no class. */
export function createClassIndex<Bases>(list: () => readonly IndexedClass[]): ClassIndex<Bases> {
  let classes: readonly IndexedClass[] | undefined;
  const select = (match: (found: IndexedClass) => readonly unknown[] | false | undefined): never[] =>
    (classes ??= list()).flatMap((found) => {
      const args = match(found);
      const { name, file, type, abstract = false, summary = '' } = found;
      return args ? [{ name, file, type, abstract, summary, args } as never] : [];
    });
  return {
    annotated: (marker) => select(({ markers }) => markers?.find(([key]) => key === marker)?.slice(1)),
    subclasses: (base: unknown) => select(({ bases }) => bases?.includes(base) && []),
    inFolder(path) {
      const parts = path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
      const prefix = parts.map((part) => `${part}/`).join('');
      return select(({ file }) => file.startsWith(prefix) && []);
    },
  };
}
