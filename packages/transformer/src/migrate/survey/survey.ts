import { ts } from 'ts-morph';
import { append, groupBy } from '../../model/groups.js';
import { lifetimeNamed } from '../inversify/dialect.js';
import { decorationsOf } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { contains, hasModifier, hasOnly, isTrue, memberOf, scopeOf } from '../source/syntax.js';
import { classOf, tokenOf, type Token } from '../source/tokens.js';
import { compareMoments, Flow, type Moment, type Origin } from './flow.js';
import type { Ask, Binding, Blueprint, Dialect, Qualifier, Use } from './model.js';
import { touchesIn, type Touches } from './uses.js';

/** The functions that a binding runs. */
export const codeOf = ({ target, activations = [] }: Binding): ts.Node[] => [
  ...(target.kind === 'computed' ? [target.code] : []),
  ...activations,
];

export const classBehind = ({ target }: Binding): ts.ClassDeclaration | undefined =>
  target.kind === 'class' ? target.class : undefined;

/** What a project's old container holds, and who asks it. Of several containers, it is the one with the most bindings. */
export class Survey {
  readonly touches: Touches;
  readonly flow: Flow;
  /** Where that container is made. The library's own is made nowhere. */
  readonly creation: ts.NewExpression | undefined;
  readonly bindings: Binding[];
  /** The bindings of other containers, which have nothing to do with it. */
  readonly elsewhere: Binding[];
  readonly uses: readonly Use[];
  /** The other containers, and whether any may be its child. */
  readonly others: readonly ts.Node[];
  readonly hasChildren: boolean;
  private readonly byToken: Map<Token | undefined, Binding[]>;
  private readonly blueprints = new Map<ts.ClassDeclaration, Blueprint>();

  constructor(
    readonly sources: Sources,
    readonly dialect: Dialect,
  ) {
    this.touches = touchesIn(sources, dialect);
    const { uses, creations, oddities } = this.touches;
    this.flow = new Flow(sources, dialect, uses);
    const children = uses.filter(({ kind }) => kind === 'child').map(({ call }) => call);
    const parented = creations.filter((node) => memberOf(node.arguments?.[0], 'parent'));
    const made = uses.flatMap((use) => (use.kind === 'bind' ? use.bindings : []));
    const count = (node: ts.Node): number =>
      made.filter(({ receiver }) => this.flow.originsOf(receiver!).includes(node)).length;
    const candidates = dialect.global
      ? []
      : creations.filter((node) => sources.isEditable(node) && !parented.includes(node));
    this.creation = candidates.length > 1 ? candidates.toSorted((a, b) => count(b) - count(a))[0] : candidates[0];
    this.others = [...creations.filter((node) => node !== this.creation), ...children];
    this.hasChildren = children.length + parented.length > 0 || oddities.some(({ name }) => name.text === 'parent');

    const isApart = (receiver: ts.Node): boolean =>
      !this.hasChildren && this.originsOf(receiver).every((one) => one !== 'unknown' && one !== this.origin);
    this.uses = uses.filter(({ receiver }) => !isApart(receiver));
    this.elsewhere = made.filter(({ receiver }) => isApart(receiver!));
    this.bindings = [
      ...sources.classes.flatMap((one) => dialect.decorated(one)),
      ...made.filter((one) => !this.elsewhere.includes(one)),
    ];
    this.byToken = new Map(
      [...groupBy(this.bindings, ({ token }) => token)].map(([token, list]) => [token, [...list]]),
    );
    for (const { written, code, call } of this.usesOf('activate')) {
      for (const binding of this.bindingsOf(tokenOf(sources, written))) {
        binding.activations = [...(binding.activations ?? []), code];
        if (typeof this.momentOf(call) === 'string') {
          binding.obstacle = { reason: 'its activation is added under a condition' };
        }
      }
    }
    this.addUnbound();
    for (const binding of this.bindings) this.settleLifetime(binding);
  }

  get origin(): Origin {
    return this.creation ?? 'global';
  }

  originsOf(receiver: ts.Node): Origin[] {
    return this.others.length === 0 ? [this.origin] : this.flow.originsOf(receiver);
  }

  usesOf<Kind extends Use['kind']>(kind: Kind): Use<Kind>[] {
    return this.uses.filter((use) => use.kind === kind) as Use<Kind>[];
  }

  /** The lookups in the functions that a binding runs. */
  lookupsIn(binding: Binding): Use<'lookup'>[] {
    return codeOf(binding).flatMap((code) => this.usesOf('lookup').filter(({ call }) => contains(code, call)));
  }

  bindingsOf(token: Token | undefined): Binding[] {
    return (token !== undefined && this.byToken.get(token)) || [];
  }

  blueprintOf(declaration: ts.ClassDeclaration): Blueprint {
    if (!this.blueprints.has(declaration)) this.blueprints.set(declaration, this.dialect.blueprint(declaration));
    return this.blueprints.get(declaration)!;
  }

  /** What a binding needs, now or later. */
  asksOf(binding: Binding): Ask[] {
    const { target } = binding;
    const own = this.lookupsIn(binding).map(({ ask }) => ask);
    if (target.kind === 'class') {
      const { parameters, fields } = this.blueprintOf(target.class);
      return [...[...parameters, ...fields].flatMap(({ ask }) => ask ?? []), ...own];
    }
    return [...('ask' in target ? [target.ask] : []), ...((target.kind === 'computed' && target.asks) || []), ...own];
  }

  /** A qualifier as text that tells it from any other, unless only running the program would. */
  keyOf({ tag, value }: Qualifier = {}): string | undefined {
    if (!value) return '';
    const parts = [tag ? tokenOf(this.sources, tag) : '"named"', tokenOf(this.sources, value)];
    if (parts.includes(undefined)) return undefined;
    return parts
      .map((part) => (typeof part === 'object' ? `${part.getSourceFile().fileName}:${part.pos}` : part))
      .join('=');
  }

  /** The bindings that an ask gets, in order, unless only running the program would tell. */
  answer({ token, qualifier, isMany, ignoresQualifiers }: Ask): Binding[] | undefined {
    const key = this.keyOf(qualifier);
    if (token === undefined || key === undefined) return undefined;
    const all = this.bindingsOf(token).filter(
      (one) => ignoresQualifiers || !one.qualifier || this.keyOf(one.qualifier) === key,
    );
    if (isMany || !this.dialect.picks) return all;
    return this.dialect.picks === 'first' ? all.slice(0, 1) : all.slice(-1);
  }

  /** When something is done to the container, or why that is not certain. */
  momentOf(node: ts.Node): Moment | string {
    const home = this.creation && scopeOf(this.creation);
    // A class may make its container in one member, and fill it in another.
    const owner =
      home && (ts.isConstructorDeclaration(home) || ts.isPropertyDeclaration(home)) ? home.parent : undefined;
    const isRoot = (scope: ts.Node): boolean =>
      scope === home || (scope.parent === owner && !this.flow.callsOf(scope).some((call) => contains(owner, call)));
    return this.flow.momentOf(node, isRoot);
  }

  /** The bindings whose time is certain, in the order in which they are made. */
  inOrder(): Binding[] {
    const timed = this.bindings.map((binding) => [binding, this.momentOf(binding.node)] as const);
    return timed
      .filter((pair): pair is [Binding, Moment] => typeof pair[1] === 'object')
      .sort(([, a], [, b]) => compareMoments(a, b))
      .map(([binding]) => binding);
  }

  /** Gives a binding to each class that the old container builds without one. */
  private addUnbound(): void {
    const options = this.creation?.arguments?.[0];
    const always =
      this.dialect.buildsUnbound || isTrue(memberOf(options, 'autobind') ?? memberOf(options, 'autoBindInjectable'));
    const add = (token: Token | undefined): void => {
      const found = classOf(token);
      if (!found || this.bindingsOf(found).length > 0 || hasModifier(found, ts.ModifierFlags.Abstract)) return;
      const binding: Binding = {
        node: found,
        token,
        written: found.name ?? found,
        target: { kind: 'class', class: found },
      };
      this.bindings.push(binding);
      append(this.byToken, token, binding);
    };
    for (const { ask } of this.usesOf('lookup')) if (always || ask.builds) add(ask.token);
    if (!always) return;
    // A lookup whose token is not known may be for any class that is marked.
    if (this.touches.escapes.length > 0 || this.usesOf('lookup').some(({ ask }) => ask.token === undefined)) {
      this.sources.classes
        .filter((one) => decorationsOf(this.sources, one).some(({ name }) => name === 'injectable'))
        .forEach(add);
    }
    for (const binding of this.bindings) for (const { token } of this.asksOf(binding)) add(token);
  }

  private settleLifetime(binding: Binding): void {
    const options = this.creation?.arguments?.[0];
    const scope = memberOf(options, 'defaultScope');
    const isKnown =
      !options || hasOnly(options, 'defaultScope', 'autobind', 'autoBindInjectable', 'skipBaseClassChecks');
    const own = classBehind(binding) && this.dialect.lifetimeOf?.(classBehind(binding)!);
    const otherwise = scope ? lifetimeNamed(scope.getText()) : 'transient';
    const lifetime = binding.lifetime ?? own ?? (isKnown ? otherwise : 'other');
    if (lifetime === 'other') binding.obstacle = { reason: 'Prewire has no equal of its scope', spreads: true };
    else binding.lifetime = lifetime;
  }
}
