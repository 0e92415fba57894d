import { ts } from 'ts-morph';
import { lowerFirst } from '../../model/spelling.js';
import { RUNTIME } from '../../model/type-ref.js';
import type { Plan } from '../../resolve/plan.js';
import { BARE, type Attempt, type Want } from '../draft/attempt.js';
import { Unmovable } from '../draft/draft.js';
import type { FileDraft } from '../draft/file.js';
import { decorationsOf } from '../source/libraries.js';
import { decoratorsOf, memberOf, nameOf } from '../source/syntax.js';
import { NEST, type Listing, type NestModule } from './modules.js';
import { needsOf, type Need } from './needs.js';
import { NestRules } from './stays.js';

const HOST = `${RUNTIME}/nest`;

/** Turns services into components, and their listings into providers that give those. */
export class Rewriter {
  private readonly names = new Map<ts.Node, string>();
  /** The supplied values, by their types. Each holds for the component that is being built, so one serves every module. */
  private readonly supplied = new Map<string, string>();

  constructor(
    private readonly attempt: Attempt,
    private readonly rules: NestRules,
    private readonly before: Plan,
    private readonly listings: readonly Listing[],
    private readonly moving: readonly Listing[],
  ) {
    for (const listing of moving) this.names.set(listing.class!, attempt.name(nameOf(listing.class!)));
  }

  rewrite(known: ts.VariableDeclaration | undefined): void {
    const { attempt } = this;
    const { draft, wiring } = attempt;
    for (const listing of this.moving) attempt.for(listing.class!, () => this.convert(listing));
    if (!known) {
      wiring.declare(
        `/** Holds the container. A module that lists a component() imports it. */\nexport const ComponentsModule = ${wiring.use(HOST, 'componentsModule')}(${wiring.use(draft.generated, 'createContainer')});`,
      );
    }
    const isReady = (module: NestModule): boolean =>
      this.listings.some((listing) => listing.module === module && listing.moved);
    for (const { metadata } of [...new Set(this.moving.map(({ module }) => module))].filter(
      (module) => !isReady(module),
    )) {
      const file = draft.of(metadata);
      const name = file.use(wiring.path, known ? nameOf(known) : 'ComponentsModule');
      const imports = memberOf(metadata, 'imports') as ts.ArrayLiteralExpression | undefined;
      const last = imports?.elements.at(-1);
      if (!imports) file.before(metadata.properties[0]!, `imports: [${name}],`);
      else {
        file.splice(
          last?.end ?? imports.end - 1,
          last?.end ?? imports.end - 1,
          last ? `,${file.gapAt(last)}${name}` : name,
        );
      }
    }
  }

  /** The listing whose component a need can take directly. */
  private below({ token }: Need): Listing | undefined {
    const found = token === undefined ? undefined : this.listings.find((listing) => listing.token === token);
    return found &&
      (found.moved ?? this.moving.includes(found)) &&
      this.rules.isUnique(found) &&
      !this.wasSupplied(found.class!)
      ? found
      : undefined;
  }

  private nodeOf(declaration: ts.ClassDeclaration, kind: 'class' | 'supplied'): Plan['nodes'][number] | undefined {
    const id = `${this.attempt.sources.relative(declaration.getSourceFile().fileName)}#${nameOf(declaration)}`;
    return this.before.nodes.find(
      ({ component, types: [own] }) => component.recipe.kind === kind && own?.kind === 'declared' && own.id === id,
    );
  }

  /** Components of an earlier migration get this class from Nest, and go on doing so. */
  private wasSupplied(declaration: ts.ClassDeclaration): boolean {
    return this.nodeOf(declaration, 'supplied') !== undefined;
  }

  /** Whether building a component takes something from Nest, so that it has to be built by its own provider. */
  private waits(listing: Listing, seen = new Set<Listing>()): boolean {
    if (listing.moved) {
      return Boolean(memberOf(listing.moved.options, 'supply') ?? memberOf(listing.moved.options, 'after'));
    }
    if (seen.has(listing)) return false;
    seen.add(listing);
    return needsOf(this.attempt.sources, listing.class!).some(
      (need) => !this.below(need) || this.waits(this.below(need)!, seen),
    );
  }

  private convert(listing: Listing): void {
    const { attempt } = this;
    const { draft, sources } = attempt;
    const declaration = listing.class!;
    const [file, home] = [draft.of(declaration), draft.of(listing.node)];
    const name = this.names.get(declaration)!;
    const supply = new Map<string, string>();
    const after = new Set<string>();
    const args = needsOf(sources, declaration).map((need): Want => {
      const below = this.below(need);
      if (below && this.waits(below)) after.add(this.tokenIn(need, home));
      const given = below
        ? (this.names.get(below.class!) ?? this.nodeOf(below.class!, 'class')!.id)
        : this.supply(declaration, need, supply, home);
      return this.retype(declaration, need, given);
    });
    attempt.expected.set(name, { subject: declaration, args, members: BARE! });
    attempt.own(file, nameOf(declaration), declaration);
    draft.export(declaration);

    const options = [
      name !== lowerFirst(nameOf(declaration)) && `name: ${draft.style.quote(name)}`,
      'lazy: true',
      this.wasSupplied(declaration) && 'fallback: true',
    ].filter(Boolean);
    const marker = `@${file.runtime('Component')}({ ${options.join(', ')} })`;
    const old = decorationsOf(sources, declaration).find(({ from }) => from === NEST);
    if (old) file.replace(old.node, marker);
    else file.before(declaration, marker);

    const key = memberOf(listing.node, 'useClass');
    const isShared = !this.rules.isUnique(listing) || this.wasSupplied(declaration);
    const more = [
      (key ?? isShared) && `provide: ${listing.written.getText()}`,
      supply.size > 0 && `supply: { ${[...supply].map(([one, token]) => `${one}: ${token}`).join(', ')} }`,
      after.size > 0 && `after: [${[...after].join(', ')}]`,
    ].filter(Boolean);
    if (!isShared) attempt.byClass.set(listing.node, name);
    if (attempt.lessons.levels.has(listing.node)) throw new Unmovable('another component has its class');
    home.replace(
      listing.node,
      `${home.use(HOST, 'component')}(${isShared ? draft.style.quote(name) : (key ?? listing.node).getText()}${more.length ? `, { ${more.join(', ')} }` : ''})`,
    );
  }

  private tokenIn({ maker, written }: Need, file: FileDraft): string {
    const { draft } = this.attempt;
    return maker
      ? `${file.use(maker.from, maker.name)}(${maker.args.map((one) => draft.copy(one, file)).join(', ')})`
      : draft.copy(written!, file, undefined, true);
  }

  /** The name of the supplied value that a need takes. `taken` are those of its class so far, with their tokens. */
  private supply(subject: ts.Node, need: Need, taken: Map<string, string>, home: FileDraft): string {
    const { attempt } = this;
    const token = this.tokenIn(need, home);
    const own =
      typeof need.token === 'object' && ts.isClassDeclaration(need.token) && this.nodeOf(need.token, 'supplied')?.id;
    const type = attempt.draft.copy(need.node.type!, attempt.wiring);
    let [key, name] = [type, this.supplied.get(type) ?? (own || undefined)];
    while (name && (taken.get(name) ?? token) !== token) name = this.supplied.get((key += ' '));
    name ??= attempt.supplied(subject, nameOf(need.node), type, true);
    this.supplied.set(key, name);
    attempt.own(attempt.wiring, name, subject);
    taken.set(name, token);
    return name;
  }

  private retype(declaration: ts.ClassDeclaration, { node }: Need, name: string): Want {
    const { attempt } = this;
    const type = node.type!;
    const want = attempt.want(
      declaration,
      node,
      { form: 'one', names: [name] },
      (to) => attempt.draft.copy(type, to),
      attempt.isNominal(type) ? 0 : 1,
    );
    if (want.named && this.rules.isBuiltByTest(declaration)) {
      throw new Unmovable(`a test has Nest build it, which needs the type of '${nameOf(node)}' as it is`);
    }
    const file = attempt.draft.of(node);
    for (const decorator of decoratorsOf(node)) file.remove(decorator);
    if (want.named) file.replace(type, attempt.typeFor(want, type.getText(), file));
    return want;
  }
}
