import { Node, SyntaxKind, type ClassDeclaration, type SourceFile } from 'ts-morph';
import { groupBy } from '../model/groups.js';
import { lowerFirst } from '../model/spelling.js';
import { lifetimeOf, type Binding, type Lifetime } from './binding.js';
import { pointsOf, type Point } from './points.js';
import { bindingsIn } from './registrations.js';
import { classOf, memberOf, oldDecorators, supertypesOf, tokenOf, type Library, type Token } from './source.js';

/** A class that becomes a component. */
export interface Target {
  readonly declaration: ClassDeclaration;
  readonly library: Library;
  readonly lifetime: Exclude<Lifetime, 'foreign'>;
  readonly supertypes: ReadonlySet<Node>;
  name: string;
  primary?: boolean;
  order?: number;
}

export type Note = (node: Node, reason: string) => void;

const MARKS_CLASS = /^(injectable|singleton|scoped|provide|Injectable)$/;
export const marksClass = ({ name }: { name: string }): boolean => MARKS_CLASS.test(name);

/** Why no component would mean the same as a class does now, if none would. */
function obstacleTo(declaration: ClassDeclaration, lifetimes: ReadonlySet<Lifetime>): string | undefined {
  const parent = declaration.getParent();
  const isAtTop = Node.isSourceFile(parent) || Node.isModuleBlock(parent);
  if (!declaration.getName() || !isAtTop) return 'it is not a named class at the top of its file';
  if (lifetimes.size > 1) return 'it is bound with different lifetimes';
  return lifetimes.has('foreign') ? 'Prewire has no equal of its lifetime. Consider a named scope' : undefined;
}

/** What a project's old container holds: its bindings, the classes behind them, and the places that it fills. */
export class Survey {
  readonly bindings: readonly Binding[];
  readonly classes: readonly ClassDeclaration[];
  readonly targets = new Map<ClassDeclaration, Target>();
  /** Classes that are left as they are, because no component would mean the same. */
  readonly refused = new Set<ClassDeclaration>();
  readonly points: readonly Point[];
  private readonly byToken: ReadonlyMap<Token | undefined, readonly Binding[]>;
  private readonly defaults: readonly Lifetime[];
  private readonly autoBinds: boolean;

  constructor(
    files: readonly SourceFile[],
    private readonly note: Note,
  ) {
    this.classes = files.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.ClassDeclaration));
    const used = new Set(this.classes.flatMap(oldDecorators).map(({ library }) => library));
    const found = files.map((file) => bindingsIn(file, used));
    for (const call of found.flatMap(({ lookups }) => lookups)) {
      note(call, 'this asks the old container by hand. Inject it, or use createContainer().get().');
    }
    const options = found
      .flatMap(({ containers }) => containers)
      .map((node) => node.asKindOrThrow(SyntaxKind.NewExpression).getArguments()[0]);
    this.defaults = [...new Set(options.map((option) => lifetimeOf(memberOf(option, 'defaultScope')) ?? 'transient'))];
    this.autoBinds = options.some(
      (option) => (memberOf(option, 'autoBindInjectable') ?? memberOf(option, 'autobind'))?.getText() === 'true',
    );
    this.bindings = found.flatMap(({ bindings }) => bindings);
    this.byToken = groupBy(this.bindings, ({ token }) => token);
    const byClass = groupBy(this.bindings, (binding) => binding.class);
    for (const declaration of this.classes) this.addTarget(declaration, byClass.get(declaration) ?? []);
    for (const alike of groupBy(this.targets.values(), ({ name }) => name).values()) {
      alike.slice(1).forEach((target, index) => (target.name += index + 2));
    }
    this.points = this.classes.flatMap((declaration) => pointsOf(declaration, this.targets.get(declaration)?.library));
  }

  /** The bindings that a token ends in, with aliases followed. A class that nothing binds stands for itself. */
  resolve(token: Token | undefined, library: Library, named?: Token, depth = 0): Binding[] {
    const all = token === undefined || depth > 20 ? [] : (this.byToken.get(token) ?? []);
    const bindings = all.filter((binding) => binding.named === named);
    const own = classOf(token);
    if (all.length === 0 && own && this.targets.has(own)) {
      return [
        {
          library,
          node: own,
          token,
          label: own.getName() ?? '',
          class: own,
          lifetime: this.unboundLifetime(own, library),
        },
      ];
    }
    return bindings.flatMap((binding) =>
      binding.alias === undefined
        ? [binding]
        : this.resolve(binding.alias, library, undefined, depth + 1).map((end) => ({
            ...end,
            obstacle: binding.obstacle ?? end.obstacle,
          })),
    );
  }

  private unboundLifetime(declaration: ClassDeclaration, library: Library): Lifetime {
    const [argument] = oldDecorators(declaration).find(({ name }) => /^injectable$/i.test(name))?.args ?? [];
    if (library === 'nest') return lifetimeOf(memberOf(argument, 'scope')) ?? 'singleton';
    return library === 'tsyringe'
      ? 'transient'
      : (lifetimeOf(argument) ?? (this.defaults.length > 1 ? 'foreign' : (this.defaults[0] ?? 'transient')));
  }

  private addTarget(declaration: ClassDeclaration, bindings: readonly Binding[]): void {
    const marker = oldDecorators(declaration).find(marksClass);
    const library = marker?.library ?? bindings[0]?.library;
    const name = declaration.getName();
    if (!library || declaration.isAbstract()) return;
    const isBase = (): boolean =>
      this.classes.some((other) => classOf(tokenOf(other.getExtends()?.getExpression())) === declaration);
    if (bindings.length === 0 && library !== 'tsyringe' && !(library === 'inversify' && this.autoBinds)) {
      if (!isBase()) {
        this.note(declaration, `nothing binds ${name}, so it was not made a component. Add @Component if it is one.`);
      }
      return;
    }
    const fallback = this.unboundLifetime(declaration, library);
    const lifetimes = new Set(bindings.length ? bindings.map(({ lifetime = fallback }) => lifetime) : [fallback]);
    const obstacle = obstacleTo(declaration, lifetimes);
    if (obstacle) {
      this.refused.add(declaration);
      return this.note(declaration, `${name ?? 'the class'} was not converted, because ${obstacle}.`);
    }
    const [lifetime] = lifetimes;
    this.noteDifferences(declaration, lifetime!, bindings);
    this.targets.set(declaration, {
      declaration,
      library,
      lifetime: lifetime as Target['lifetime'],
      supertypes: supertypesOf(declaration),
      name: lowerFirst(name!),
    });
  }

  /** Says where one component will not be quite what the old bindings were. */
  private noteDifferences(declaration: ClassDeclaration, lifetime: Lifetime, bindings: readonly Binding[]): void {
    const name = declaration.getName();
    // tsyringe can keep the first result of an alias, which turns a transient into a singleton for that token.
    const keepsIt = ({ alias, lifetime: own }: Binding): boolean =>
      alias !== undefined && own === 'singleton' && this.resolveClass(alias) === declaration;
    if (lifetime === 'transient' && this.bindings.some(keepsIt)) {
      const advice = 'It stays transient: check whether it should be a singleton.';
      this.note(declaration, `${name} is transient, but one of its tokens was a singleton. ${advice}`);
    }
    if (lifetime !== 'transient' && new Set(bindings.map(({ token }) => token)).size > 1) {
      const advice = 'Now there is one instance.';
      this.note(declaration, `${name} was bound under several tokens, each with an instance of its own. ${advice}`);
    }
  }

  private resolveClass(token: Token): ClassDeclaration | undefined {
    return this.byToken.get(token)?.at(-1)?.class ?? classOf(token);
  }
}
