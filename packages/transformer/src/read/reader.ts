import type ts from 'typescript';
import { append } from '../model/groups.js';
import type { Inspection } from '../model/inspection.js';
import type { MarkerRule, MarkerTarget } from '../model/markers.js';
import type { MarkerUse } from '../model/model.js';
import { asWarning, internalError, problemAt, type Problem } from '../model/problem.js';
import { argumentsOf, nameOfId, someType, type TypeRef } from '../model/type-ref.js';
import { TooAlike } from './checked-types.js';
import type { Entity, Type } from './compiler.js';
import { DocMarkers } from './doc-markers.js';
import { Evaluator } from './evaluate.js';
import type { Identity } from './identity.js';
import { Inspector } from './inspector.js';
import { MarkerFinder } from './markers.js';
import type { Names } from './names.js';
import type { Project } from './project.js';
import { Supertypes } from './supertypes.js';
import { TypeReader } from './types.js';

/** What the parts of this stage share while they read one project. */
export class Reader {
  readonly problems: Problem[] = [];
  readonly types: TypeReader;
  readonly supertypes: Supertypes;
  /** The declarations that stand as the key of a map. */
  readonly keys = new Set<string>();
  readonly evaluator: Evaluator;
  readonly finder: MarkerFinder;
  readonly tags: DocMarkers | undefined;
  /** The decorators that were read where they stand. Any other marker is misplaced. */
  readonly seen = new Set<ts.Decorator>();
  readonly seenAt = new Map<ts.SourceFile, number[]>();

  constructor(
    readonly project: Project,
    readonly identity: Identity,
    readonly rules: Readonly<Record<string, MarkerRule>>,
    readonly inspections: readonly Inspection[],
    foreignDecorators: ReadonlySet<Entity>,
    /** Whether to infer the result of every method, which takes checking its body. */
    readonly infersMethods: boolean,
    names: Names,
    comments: boolean,
  ) {
    this.types = new TypeReader(project, identity, names);
    this.supertypes = new Supertypes(project, this.types);
    this.evaluator = new Evaluator(project, identity);
    this.finder = new MarkerFinder(project, foreignDecorators);
    this.tags = comments ? new DocMarkers(this, (problem) => void this.problems.push(problem)) : undefined;
  }

  /** The markers on a class or member. Those that cannot stand there are reported and left out. */
  markersOn(node: ts.HasModifiers, target: MarkerTarget | (string & {})): MarkerUse[] {
    const uses: MarkerUse[] = [];
    for (const use of [...(this.tags?.on(node) ?? []), ...this.decoratorsOn(node, target)]) {
      const { id, origin, place } = use;
      const refuse = (message: string, fix: string): void =>
        void this.problems.push(problemAt('invalid-marker', place, `@${nameOfId(id)} ${message}`, fix));
      const targets: readonly string[] =
        this.rules[id]?.targets ??
        (origin === 'runtime' ? [] : ['class', 'method', 'static method', 'field', 'setter']);
      if (!targets.includes(target)) {
        refuse(
          `does nothing on this ${target}.`,
          targets.length ? `It belongs on a ${targets.join(' or a ')}.` : 'It is not a marker. Take it off.',
        );
      } else if (origin === 'runtime' && !this.rules[id]?.repeatable && uses.some((other) => other.id === id)) {
        refuse('stands here twice.', 'Keep one.');
      } else uses.push(use);
    }
    return uses;
  }

  private decoratorsOn({ modifiers }: ts.HasModifiers, target: string): MarkerUse[] {
    return [...(modifiers ?? [])].filter(this.project.ts.isDecorator).flatMap((decorator) => {
      const found = this.finder.find(decorator.expression);
      if (!found || (found.origin === 'foreign' && target !== 'class')) return [];
      this.seen.add(decorator);
      append(this.seenAt, decorator.getSourceFile(), decorator.getStart());
      const { symbol, origin, args } = found;
      return {
        id: this.identity.idOf(symbol),
        origin,
        args: this.evaluator.list(args),
        place: this.project.place(decorator),
      };
    });
  }

  inspector(type: () => Type, declaration?: ts.Node): Inspector {
    return new Inspector(this.project, this.types, this.supertypes, type, declaration);
  }

  /** Asks each extension, and gives the answers as a `facts` member to spread. */
  facts(ask: (inspection: Inspection) => unknown): { facts?: Record<string, unknown> } {
    let facts: Record<string, unknown> | undefined;
    for (const inspection of this.inspections) {
      const answer = ask(inspection);
      if (answer !== undefined) facts = { ...facts, [inspection.name]: answer };
    }
    return facts ? { facts } : {};
  }

  noteKeys(type: TypeRef): void {
    someType(type, (part) => {
      const [key] = argumentsOf(part, 'global#Map', 'global#ReadonlyMap') ?? [];
      if (key?.kind === 'declared') this.keys.add(key.id);
      return false;
    });
  }

  /** Reads one declaration. If that fails, the failure is an error there, and the rest is still read. */
  attempt<Result>(node: ts.Declaration, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (this.project.program.isCancellation(error)) throw error;
      const [name, place] = [
        this.identity.nameOf(node),
        this.project.place(this.project.ts.getNameOfDeclaration(node) ?? node),
      ];
      const message = `${name} uses a type that differs from another only deep inside: ${(error as Error).message}`;
      this.problems.push(
        error instanceof TooAlike
          ? problemAt('unreadable-type', place, message, 'Give each of them a name, with an interface or an alias.')
          : { ...internalError(`reading ${name}`, error), place },
      );
      return undefined;
    }
  }

  warn(node: ts.Node, message: string, fix: string): void {
    this.problems.push(asWarning(problemAt('invalid-marker', this.project.place(node), message, fix)));
  }

  invalid(node: ts.Node, message: string, fix: string): void {
    this.problems.push(problemAt('invalid-marker', this.project.place(node), message, fix));
  }
}
