import type ts from 'typescript';
import type { MarkerUse } from '../model/model.js';
import { RUNTIME } from '../model/type-ref.js';
import type { Entity } from './compiler.js';
import type { Project } from './project.js';

/** A decorator that turned out to be a marker. */
export interface FoundMarker {
  readonly symbol: Entity;
  readonly origin: MarkerUse['origin'];
  readonly args: readonly ts.Expression[];
}

/** Tells markers from other decorators, by what they resolve to and never by their spelling. */
export class MarkerFinder {
  private readonly origins = new Map<Entity, FoundMarker | undefined>();

  constructor(
    private readonly project: Project,
    /** The decorators that the `index` option names. */
    private readonly foreign: ReadonlySet<Entity> = new Set(),
  ) {}

  find(expression: ts.Expression): FoundMarker | undefined {
    const { ts } = this.project;
    const node = this.project.unwrap(expression);
    if (ts.isCallExpression(node)) {
      const callee = this.find(node.expression);
      return callee && !['annotation', 'supplied'].includes(callee.symbol.name)
        ? { ...callee, args: node.arguments }
        : undefined;
    }
    return this.of(
      ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? this.project.symbolAt(node) : undefined,
    );
  }

  of(symbol: Entity | undefined): FoundMarker | undefined {
    if (symbol && !this.origins.has(symbol)) {
      this.origins.set(symbol, undefined);
      this.origins.set(symbol, this.classify(symbol));
    }
    return symbol && this.origins.get(symbol);
  }

  private classify(symbol: Entity): FoundMarker | undefined {
    const { ts, checker } = this.project;
    if (this.foreign.has(symbol)) return { symbol, origin: 'foreign', args: [] };
    const node = checker.valueDeclarationOf(symbol);
    if (!node) return undefined;
    if (this.project.packageOf(node.getSourceFile())?.name === RUNTIME) return { symbol, origin: 'runtime', args: [] };
    if (ts.isBindingElement(node)) {
      const key = (node.propertyName ?? node.name).getText();
      const member = this.project.resolve(checker.propertyOf(checker.typeAt(node.parent), key));
      return member && this.classify(member);
    }
    // `const Managed = Component` and `const Transient = Component({ scope: 'transient' })` are the marker again.
    const initializer = this.project.initializerOf(symbol);
    const aliased = initializer && this.find(initializer);
    if (aliased) return aliased;
    const isAnnotation = ts.isVariableDeclaration(node) && checker.propertyOf(checker.typeOf(symbol), 'annotationArgs');
    return isAnnotation ? { symbol, origin: 'annotation', args: [] } : undefined;
  }
}
