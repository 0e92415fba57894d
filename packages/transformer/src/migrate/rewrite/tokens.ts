// The migration from a container of tokens: InversifyJS, tsyringe or TypeDI.
import type { ts } from 'ts-morph';
import { labelOf } from '../decide/obstacles.js';
import { staysIn } from '../decide/stays.js';
import { settleTiming } from '../decide/timing.js';
import type { Attempt, Note, Strategy, Tally } from '../draft/attempt.js';
import type { LoadOrder } from '../loading/load-order.js';
import type { Sources } from '../source/sources.js';
import type { Binding, Dialect } from '../survey/model.js';
import { classBehind, Survey } from '../survey/survey.js';
import { rewriteBeside } from './beside.js';
import { Move, type Form } from './move.js';
import { keepersOf, rewriteWhole } from './whole.js';

export class TokenStrategy implements Strategy {
  readonly title: string;
  private readonly survey: Survey;
  private form: Form = 'direct';
  /** Why the old container is kept, where no binding says so. */
  private readonly keepers: Note[];

  constructor(
    sources: Sources,
    dialect: Dialect,
    private readonly loading: LoadOrder,
  ) {
    this.title = dialect.title;
    this.survey = new Survey(sources, dialect);
    settleTiming(this.survey, loading);
    this.keepers = keepersOf(this.survey).map(([node, reason]) => ({
      node,
      reason: `${this.title} is still needed: ${reason}.`,
    }));
  }

  write(attempt: Attempt): Tally {
    const { survey, loading } = this;
    const { pinned } = attempt.lessons;
    const isWhole =
      this.form !== 'beside' && this.keepers.length === 0 && staysIn(survey, loading, pinned, true).size === 0;
    if (!isWhole) this.form = 'beside';
    const stays = staysIn(survey, loading, pinned, isWhole);
    const move = new Move(
      survey,
      attempt,
      new Set(survey.bindings.filter((binding) => !stays.has(binding))),
      this.form,
    );
    if (move.bindings.size > 0) (isWhole ? rewriteWhole : rewriteBeside)(move);
    const pointsIn = (bindings: Iterable<Binding>): number => {
      const blueprints = [...bindings].flatMap((binding) =>
        classBehind(binding) ? [survey.blueprintOf(classBehind(binding)!)] : [],
      );
      return new Set(
        blueprints
          .flatMap(({ parameters, fields }) => [...parameters, ...fields])
          .filter(({ ask }) => ask)
          .map(({ node }) => node),
      ).size;
    };
    const notes = [...stays].map(([binding, { reason }]) => ({
      node: binding.written,
      reason: `${labelOf(binding)} stays with ${this.title}, because ${reason}.`,
    }));
    return {
      bindings: { total: survey.bindings.length, converted: move.bindings.size },
      injectionPoints: { total: pointsIn(survey.bindings), converted: pointsIn(move.bindings) },
      notes: [...notes, ...this.keepers],
    };
  }

  retreat(reason: string): boolean {
    if (this.form === 'beside') return false;
    this.form = this.form === 'direct' ? 'by-token' : 'beside';
    const node: ts.Node | undefined = this.survey.creation ?? this.survey.bindings[0]?.node;
    if (this.form === 'beside' && node) {
      this.keepers.push({ node, reason: `${this.title} is still needed: without it, ${reason}.` });
    }
    return true;
  }
}
