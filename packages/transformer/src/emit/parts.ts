import type { Group, Node } from '../resolve/plan.js';
import type { SourceFile } from './source-file.js';
import { block, filled } from './text.js';

/**
 * How many components one generated function may wire. For each name that it meets, TypeScript walks back over the
 * statements before it in the same function. That takes quadratic time, and overflows its stack at some thousands.
 */
export const PART_SIZE = 200;

/** Groups that reach each other, and so have to stay in one function. */
export type Knot = readonly Group[];

/** A stretch of the wiring. Unless it is `inline`, it is a function of its own. */
export interface Part {
  readonly knots: Knot[];
  readonly inline: boolean;
}

interface Written {
  /** The variable that holds what the part's function returns. */
  readonly name: string;
  /** Its variables that other parts use. */
  readonly returned: Set<string>;
}

export const nodesOf = (knots: readonly Knot[]): Node[] => knots.flat().flatMap(({ nodes }) => nodes);

/** Splits the wiring of a large container into functions, and knows how each reaches the others' variables. */
export class Parts {
  /** What was used before the split. An extension's closure may need it at any moment of the start. */
  private readonly pinned = new Set<Node>();
  private readonly homes = new Map<Node, Written>();
  private readonly written = new Map<Part, Written>();
  private readonly bodies = new Map<Written, { readonly callee: string; readonly lines: readonly string[] }>();
  private current: Written | undefined;
  private count = 0;

  constructor(private readonly file: SourceFile) {}

  /** The expression for a node's variable, in the part that is being written. */
  reach(node: Node, name: string): string {
    const home = this.homes.get(node);
    if (!home) this.pinned.add(node);
    if (!home || home === this.current) return name;
    home.returned.add(name);
    return `${home.name}.${name}`;
  }

  /** Cuts knots into parts, in order. From now on their variables are reached through those. */
  split(knots: readonly Knot[]): Part[] {
    const parts: Part[] = [];
    let size = 0;
    for (const knot of knots) {
      const nodes = nodesOf([knot]);
      const inline = nodes.some((node) => this.pinned.has(node));
      if (parts.at(-1)?.inline !== inline || size + nodes.length > PART_SIZE) {
        parts.push({ knots: [], inline });
        size = 0;
      }
      parts.at(-1)!.knots.push(knot);
      size += nodes.length;
    }
    for (const part of parts.filter(({ inline }) => !inline)) {
      const written = this.open();
      this.written.set(part, written);
      for (const node of nodesOf(part.knots)) this.homes.set(node, written);
    }
    return parts;
  }

  /** Writes the statements that declare a part's variables. The result is complete once every part is written. */
  declare(part: Part, write: () => string[]): () => string[] {
    return this.write(this.written.get(part), write);
  }

  /** Writes more statements for a part, which run at another time than its declarations. */
  resume(part: Part, write: () => string[]): () => string[] {
    return this.write(part.inline ? undefined : this.open(), write);
  }

  /** The declarations of the parts' functions. */
  functions(): string[] {
    return [...this.bodies].map(([{ returned }, { callee, lines }]) => {
      const result = returned.size ? [`return ${filled('{', [...returned], '}')};`] : [];
      return `\nfunction ${callee}() ${block([...lines, ...result])}`;
    });
  }

  private open(): Written {
    return { name: this.file.local(`part${++this.count}`), returned: new Set() };
  }

  private write(home: Written | undefined, write: () => string[]): () => string[] {
    this.current = home;
    const lines = write();
    this.current = undefined;
    if (!home || lines.length === 0) return () => lines;
    const callee = this.file.local(`wire ${home.name}`);
    this.bodies.set(home, { callee, lines });
    return () => [home.returned.size ? `const ${home.name} = ${callee}();` : `${callee}();`];
  }
}
