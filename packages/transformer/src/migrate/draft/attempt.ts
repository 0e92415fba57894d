import { ts } from 'ts-morph';
import { append } from '../../model/groups.js';
import { lowerFirst, upperFirst } from '../../model/spelling.js';
import type { Sources } from '../source/sources.js';
import { presentIn } from '../source/syntax.js';
import { Unmovable, type Draft } from './draft.js';
import type { FileDraft } from './file.js';

/** What earlier attempts have shown. */
export interface Lessons {
  /** The classes and bindings that have to stay, and why. */
  readonly pinned: Map<ts.Node, string>;
  /** How plainly a place has to say what it wants. */
  readonly levels: Map<ts.Node, Level>;
}

/** By its type, by a name, or from a provider that is written for it alone. */
export type Level = 0 | 1 | 2;

/** The components that a place got from the old container. */
export interface Given {
  readonly form: 'one' | 'list' | 'map' | 'none';
  readonly names: readonly string[];
  /** For a map, the expression of each key. */
  readonly keys?: readonly ts.Node[];
}

/** What the build has to give one place. `named` is what it says, where its type is not enough. */
export interface Want extends Given {
  readonly place: ts.Node;
  readonly level: Level;
  readonly named?: string;
}

/** How the build has to make one component. */
export interface Expectation {
  readonly subject: ts.Node;
  readonly args: readonly (Want | undefined)[];
  /** The fields that it fills and the hooks that it runs. Left out for what hands on another component. */
  readonly members?: { readonly fields: ReadonlyMap<string, Want>; readonly hooks: readonly string[] };
}

/** Something that stays with the old container. */
export interface Note {
  readonly node: ts.Node;
  readonly reason: string;
}

export interface Share {
  readonly total: number;
  readonly converted: number;
}

/** What an attempt has moved, and what it has not. */
export interface Tally {
  readonly injectionPoints: Share;
  readonly bindings: Share;
  readonly notes: readonly Note[];
}

/** How a project moves from one kind of container. */
export interface Strategy {
  readonly title: string;
  write(attempt: Attempt): Tally;
  /** Takes a more cautious way, after a failure that is no one binding's. It tells whether there was one. */
  retreat(reason: string): boolean;
}

/** Thrown where a class or a binding has to stay after all. */
export class Pinned extends Error {
  constructor(
    readonly subject: ts.Node,
    reason: string,
  ) {
    super(reason);
  }
}

export const BARE: Expectation['members'] = { fields: new Map(), hooks: [] };

const RESERVED =
  /^(arguments|await|case|catch|class|components?|const|constructor|default|delete|enum|export|function|import|interface|length|name|new|package|private|prototype|public|return|static|super|supply|switch|this|tokens|yield)$/;

/** One try at a migration: the changes, and the wiring that they are meant to give. */
export class Attempt {
  readonly expected = new Map<string, Expectation>();
  /** Whom to blame for an error in a declaration, by its file and name. */
  readonly owners = new Map<string, ts.Node[]>();
  /** The places that look a component up by its class, which has to be the key of that one alone. */
  readonly byClass = new Map<ts.Node, string>();
  /** The file for what belongs to no other. */
  wiring: FileDraft;
  private readonly taken: Set<string>;
  private readonly wants = new Map<ts.Node, Want>();
  private readonly adapters: string[] = [];
  private readonly supplies: string[] = [];

  constructor(
    readonly sources: Sources,
    readonly draft: Draft,
    readonly lessons: Lessons,
    taken: Iterable<string>,
  ) {
    this.taken = new Set(taken);
    this.wiring = draft.add('components');
  }

  /** A name for a component, from some words, that no other has. */
  name(words: string): string {
    const parts = words
      .split(/[^\p{L}\p{N}]+/u)
      .filter(Boolean)
      .map((word) => upperFirst(word === word.toUpperCase() ? word.toLowerCase() : word));
    const base = lowerFirst(parts.join('')).replace(/^(?=\d|$)/, 'value');
    let name = RESERVED.test(base) ? `${base}Value` : base;
    for (let count = 2; this.taken.has(name); count++) name = base + count;
    this.taken.add(name);
    return name;
  }

  own(file: FileDraft, name: string, subject: ts.Node): void {
    append(this.owners, `${file.path}#${name}`, subject);
  }

  /** Does some rewriting for a class or a binding, which is pinned if that fails. */
  for<Result>(subject: ts.Node, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof Unmovable ? new Pinned(subject, error.message) : error;
    }
  }

  /** Whether a type is one that Prewire matches by its declaration. */
  isNominal(type: ts.TypeNode | undefined): boolean {
    const present = type && presentIn(type);
    const declaration =
      present && ts.isTypeReferenceNode(present) && this.sources.declarationOf(present.typeName, 'type');
    return Boolean(declaration && (ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)));
  }

  /** Decides how a place asks for what it was given. `type` writes its type, and `least` is the level that it starts at. */
  want(subject: ts.Node, place: ts.Node, given: Given, type: (file: FileDraft) => string, least: Level): Want {
    const known = this.wants.get(place);
    if (known) return known;
    const level = Math.max(least, this.lessons.levels.get(place) ?? 0) as Level;
    let want: Want = { ...given, place, level };
    if (level === 1 && given.form === 'one') want = { ...want, named: given.names[0]! };
    else if (level > 0) {
      const named = this.adapt(subject, place, given, type(this.wiring));
      want = { form: 'one', names: [named], named, place, level: 2 };
    }
    this.wants.set(place, want);
    return want;
  }

  /** The type that a place is declared with. */
  typeFor({ named }: Want, type: string, file: FileDraft): string {
    return named ? `${file.runtime('Named', false)}<${this.draft.style.quote(named)}, ${type}>` : type;
  }

  /** Declares a value that the container is handed. */
  supplied(subject: ts.Node, words: string, type: string, isEachTime: boolean): string {
    const name = this.name(words);
    const options = isEachTime ? `{ scope: ${this.draft.style.quote('transient')} }` : '';
    this.supplies.push(`export const ${name} = ${this.wiring.runtime('supplied')}<${type}>(${options});`);
    this.own(this.wiring, name, subject);
    return name;
  }

  private adapt(subject: ts.Node, place: ts.Node, { form, names, keys = [] }: Given, type: string): string {
    const { wiring, draft } = this;
    const name = this.name(
      `${ts.isParameter(place) || ts.isPropertyDeclaration(place) ? place.name.getText() : (names[0] ?? '')} ${form === 'one' ? 'as declared' : form}`,
    );
    const distinct = names.map((one, index) => (names.indexOf(one) === index ? one : one + index));
    const parameters = names.map((one, index) => {
      const named = `${wiring.runtime('Named', false)}<${draft.style.quote(one)}, unknown>`;
      return `${distinct[index]}: ${form === 'map' ? `${wiring.runtime('Provider', false)}<${named}>` : named}`;
    });
    const entries = keys.map((key, index) => `[${draft.copy(key, wiring)}, ${distinct[index]}]`);
    const value = {
      one: names[0],
      list: `[${distinct.join(', ')}]`,
      map: `new Map<unknown, unknown>([${entries.join(', ')}])`,
      none: 'undefined as unknown',
    }[form];
    const marker = `@${wiring.runtime('Provides')}({ scope: ${draft.style.quote('transient')}, fallback: true })`;
    this.adapters.push(
      `${marker}\nstatic ${name}(${parameters.join(', ')}): ${type} {\nreturn ${value} as ${type};\n}`,
    );
    this.expected.set(name, { subject, args: [] });
    this.own(wiring, name, subject);
    return name;
  }

  /** Writes what has been gathered for the wiring file. */
  close(): void {
    if (this.supplies.length) this.wiring.declare(this.supplies.join('\n'));
    if (this.adapters.length) {
      const name = upperFirst(this.name('choices'));
      this.wiring.declare(
        `/** Gives some places just what they got before, where their types would choose otherwise. */\nexport class ${name} {\n${this.adapters.join('\n\n')}\n}`,
      );
    }
  }
}
