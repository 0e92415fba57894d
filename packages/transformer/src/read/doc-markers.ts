import type ts from 'typescript';
import type { MarkerRule } from '../model/markers.js';
import type { Constant, Declaration, MarkerUse, Place } from '../model/model.js';
import { asWarning, problemAt, type Report } from '../model/problem.js';
import { closest } from '../model/spelling.js';
import { nameOfId, RUNTIME, runtimeId, shortNameOfId } from '../model/type-ref.js';
import { misfitOf } from './annotation-fit.js';
import type { Evaluator } from './evaluate.js';
import type { Identity } from './identity.js';
import type { MarkerFinder } from './markers.js';
import type { Project } from './project.js';
import { MalformedTag, parseArguments } from './tag-arguments.js';
import { MAY_BE_TAG, tagsOn, type Tag } from './tags.js';

export interface Parts {
  readonly project: Project;
  readonly identity: Identity;
  readonly finder: MarkerFinder;
  readonly evaluator: Evaluator;
  readonly rules: Readonly<Record<string, MarkerRule>>;
}

/** Reads the markers that are written as tags. */
export class DocMarkers {
  /** The runtime's markers that have been met. No source need import them, so the checker may not know them. */
  readonly declarations: Record<string, Declaration> = {};
  /** The ids of the project's annotations, and its libraries'. */
  annotations: readonly string[] = [];
  private readonly seen = new Map<ts.SourceFile, Set<number>>();

  constructor(
    private readonly parts: Parts,
    private readonly report: Report,
  ) {}

  on(node: ts.Node): MarkerUse[] {
    const file = node.getSourceFile();
    const seen = this.seen.get(file) ?? new Set();
    this.seen.set(file, seen);
    return tagsOn(this.parts.project.ts, node).flatMap((tag) => {
      seen.add(tag.start);
      const place = this.parts.project.placeIn(file, tag.start, tag.end);
      const marker = this.markerNamed(tag.name, node, place);
      if (marker && tag.isInDocComment) return this.use(marker, tag, node, place) ?? [];
      if (marker && !file.text.slice(0, tag.start).trimEnd().endsWith('//')) {
        this.warn(place, `@${tag.name} does nothing in this kind of comment.`, 'Begin the comment with /**.');
      }
      if (!marker && tag.isInDocComment) this.nearMiss(tag, node, place);
      return [];
    });
  }

  /** Whether a file may have a marker that nothing has read. */
  mayHaveMore(file: ts.SourceFile): boolean {
    return [...file.text.matchAll(MAY_BE_TAG)].some(({ index, 0: whole, 1: name }) => {
      const isUnread = !this.seen.get(file)?.has(index + whole.lastIndexOf('@'));
      return isUnread && (/^\p{Lu}/u.test(name!) || this.names().includes(name!));
    });
  }

  hasUnread(node: ts.Node): boolean {
    return tagsOn(this.parts.project.ts, node).some(({ start }) => !this.seen.get(node.getSourceFile())?.has(start));
  }

  private names(): string[] {
    return [...Object.keys(this.parts.rules), ...this.annotations].map(nameOfId);
  }

  /** What the file itself calls by that name comes first, so an import settles which of two annotations is meant. */
  private markerNamed(
    name: string,
    near: ts.Node,
    place: Place,
  ): Pick<MarkerUse, 'id' | 'origin' | 'args'> | undefined {
    const { project, identity, finder, evaluator, rules } = this.parts;
    const own = this.annotations.filter((id) => shortNameOfId(id) === name);
    const isBuiltIn = Object.hasOwn(rules, runtimeId(name));
    const mayBeOwn = own.length > 0 || (!isBuiltIn && /^\p{Lu}/u.test(name));
    const found = mayBeOwn && finder.of(project.resolve(project.checker.symbolNamed(name, near)));
    if (found) return { id: identity.idOf(found.symbol), origin: found.origin, args: evaluator.list(found.args) };
    if (own.length + Number(isBuiltIn) > 1) {
      this.report(
        problemAt(
          'invalid-marker',
          place,
          `several markers are named ${name}.`,
          'Import the annotation that is meant, or rename it.',
        ),
      );
    }
    if (!isBuiltIn) return own[0] === undefined ? undefined : { id: own[0], origin: 'annotation', args: [] };
    const reference = { package: rules[runtimeId(name)]!.from ?? RUNTIME, name };
    this.declarations[runtimeId(name)] = { kind: 'value', asType: reference, asValue: reference };
    return { id: runtimeId(name), origin: 'runtime', args: [] };
  }

  private use(
    marker: Pick<MarkerUse, 'id' | 'origin' | 'args'>,
    { name, args }: Tag,
    near: ts.Node,
    place: Place,
  ): MarkerUse | undefined {
    const linked = (link: string): Constant => {
      const value = this.parts.evaluator.linked(link, near);
      if (value !== undefined) return value;
      throw new MalformedTag(
        `{@link ${link}} leads to no class, annotation or constant`,
        `Import or declare ${link.split('.')[0]} in this file.`,
      );
    };
    try {
      if (args === null) throw new MalformedTag('their parenthesis is not closed');
      const given = args === undefined ? marker.args : parseArguments(args, linked);
      const most = marker.origin === 'runtime' ? (this.parts.rules[marker.id]?.takes ?? 1) : Infinity;
      if (given.length > most) {
        throw new MalformedTag(`it takes ${most === 0 ? 'none' : `${most} at most`}`, 'Take the others off.');
      }
      const annotation = marker.origin === 'annotation' && this.parts.identity.symbols.get(marker.id);
      const misfit = annotation && misfitOf(this.parts.project, annotation, given);
      if (misfit) throw new MalformedTag(misfit, 'Give it what its annotation() declares.');
      return { ...marker, args: given, place };
    } catch (error) {
      if (!(error instanceof MalformedTag)) throw error;
      this.report(
        problemAt('invalid-marker', place, `the arguments of @${name} are wrong: ${error.message}.`, error.fix),
      );
      return { ...marker, args: [], place };
    }
  }

  /** Tags in lower case are mostly those of JSDoc, so one of them has to be very near, and on a class or in one. */
  private nearMiss({ name }: Tag, node: ts.Node, place: Place): void {
    const { ts } = this.parts.project;
    const meant = closest(name, this.names());
    const isNear =
      /^\p{Lu}/u.test(name) ||
      (meant?.toLowerCase() === name.toLowerCase() &&
        (ts.isClassLike(node) || ts.isClassElement(node) || meant === 'Provides'));
    if (meant && isNear) this.warn(place, `@${name} is not a marker.`, `Did you mean @${meant}?`);
  }

  private warn(place: Place, message: string, fix: string): void {
    this.report(asWarning(problemAt('invalid-marker', place, message, fix)));
  }
}
