import { ts } from 'ts-morph';
import type { Plan } from '../../resolve/plan.js';
import { labelOf } from '../decide/obstacles.js';
import { type Attempt, type Strategy, type Tally } from '../draft/attempt.js';
import type { Sources } from '../source/sources.js';
import { findAll } from '../source/syntax.js';
import { constructorOf } from '../source/tokens.js';
import { Unreadable } from '../survey/blueprints.js';
import { isCallOf, listingsIn, modulesIn, type Listing } from './modules.js';
import { Rewriter } from './rewriter.js';
import { NestRules } from './stays.js';

/** A service keeps its place among its module's providers, so what can see it, and when its hooks run, stay as they are. */
export class NestStrategy implements Strategy {
  readonly title = 'NestJS';
  private readonly listings: readonly Listing[];
  private readonly rules: NestRules;
  private readonly obstacles = new Map<Listing, string>();
  /** The constant that holds the container's module, if an earlier migration has written one. */
  private readonly module: ts.VariableDeclaration | undefined;

  constructor(
    sources: Sources,
    private readonly before: Plan,
  ) {
    this.listings = modulesIn(sources).flatMap((module) => listingsIn(sources, module));
    this.rules = new NestRules(sources, this.listings);
    this.module = sources.files
      .flatMap((file) => findAll(file, ts.isVariableDeclaration))
      .find(({ initializer }) => initializer && isCallOf(sources, initializer, 'componentsModule'));
    for (const listing of this.listings.filter(({ moved }) => !moved)) {
      try {
        this.rules.check(listing);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.obstacles.set(listing, error.message);
      }
    }
  }

  get hasModule(): boolean {
    return this.module !== undefined;
  }

  retreat(): boolean {
    return false;
  }

  write(attempt: Attempt): Tally {
    const reasonOf = (listing: Listing): string | undefined =>
      this.obstacles.get(listing) ?? attempt.lessons.pinned.get(listing.class!);
    const moving = this.listings.filter((listing) => !listing.moved && !reasonOf(listing));
    if (this.module) attempt.wiring = attempt.draft.of(this.module);
    if (moving.length > 0) new Rewriter(attempt, this.rules, this.before, this.listings, moving).rewrite(this.module);
    const points = (some: readonly Listing[]): number =>
      some.reduce((sum, one) => sum + (constructorOf(one.class)?.parameters.length ?? 0), 0);
    const staying = this.listings.filter(reasonOf);
    const moved = this.listings.filter((listing) => !staying.includes(listing));
    return {
      bindings: { total: this.listings.length, converted: moved.length },
      injectionPoints: { total: points(this.listings), converted: points(moved) },
      notes: staying.map((listing) => ({
        node: listing.node,
        reason: `${labelOf(listing)} stays with NestJS, because ${reasonOf(listing)}.`,
      })),
    };
  }
}
