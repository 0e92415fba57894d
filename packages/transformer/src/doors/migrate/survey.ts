import {
  Node,
  SyntaxKind,
  type ClassDeclaration,
  type ParameterDeclaration,
  type PropertyDeclaration,
  type SourceFile,
} from 'ts-morph';
import { groupBy } from '../../model/groups.js';
import { lowerFirst } from '../../model/spelling.js';
import { bindingsIn, lifetimeOf, type Binding, type Lifetime } from './bindings.js';
import {
  classOf,
  memberOf,
  oldDecorators,
  supertypesOf,
  tokenOf,
  typeDeclarationOf,
  type Library,
  type OldDecorator,
  type Token,
} from './source.js';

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

/** A parameter or property that the old container fills. */
export interface Point {
  readonly node: ParameterDeclaration | PropertyDeclaration;
  readonly decorators: readonly OldDecorator[];
  readonly library: Library;
  readonly isMany: boolean;
  readonly isOptional: boolean;
  /** The declaration of its type, or of its elements' for a list. */
  readonly type: Node | undefined;
  readonly hasTypeArguments: boolean;
  readonly token: Token | undefined;
  readonly named: Token | undefined;
}

export type Note = (node: Node, reason: string) => void;

const MARKS_CLASS = /^(injectable|singleton|scoped|provide|Injectable)$/;
export const marksClass = ({ name }: { name: string }): boolean => MARKS_CLASS.test(name);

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
    for (const call of found.flatMap(({ lookups }) => lookups))
      note(call, 'this asks the old container by hand. Inject it, or use createContainer().get().');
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
    for (const alike of groupBy(this.targets.values(), ({ name }) => name).values())
      alike.slice(1).forEach((target, index) => (target.name += index + 2));
    this.points = this.classes.flatMap((declaration) => this.pointsOf(declaration));
  }

  /** The bindings that a token ends in, with aliases followed. A class that nothing binds stands for itself. */
  resolve(token: Token | undefined, library: Library, named?: Token, depth = 0): Binding[] {
    const all = token === undefined || depth > 20 ? [] : (this.byToken.get(token) ?? []);
    const bindings = all.filter((binding) => binding.named === named);
    const own = classOf(token);
    if (all.length === 0 && own && this.targets.has(own))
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
      if (!isBase())
        this.note(declaration, `nothing binds ${name}, so it was not made a component. Add @Component if it is one.`);
      return;
    }
    const fallback = this.unboundLifetime(declaration, library);
    const lifetimes = new Set(bindings.length ? bindings.map(({ lifetime = fallback }) => lifetime) : [fallback]);
    const [lifetime] = lifetimes;
    // tsyringe can keep the first result of an alias, which turns a transient into a singleton for that token.
    const isKept =
      lifetime === 'transient' &&
      this.bindings.some(
        (binding) =>
          binding.alias !== undefined &&
          binding.lifetime === 'singleton' &&
          this.resolveClass(binding.alias) === declaration,
      );
    const obstacle =
      !name || !(Node.isSourceFile(declaration.getParent()) || Node.isModuleBlock(declaration.getParent()))
        ? 'it is not a named class at the top of its file'
        : lifetimes.size > 1
          ? 'it is bound with different lifetimes'
          : lifetime === 'foreign'
            ? 'Prewire has no equal of its lifetime. Consider a named scope'
            : undefined;
    if (obstacle) {
      this.refused.add(declaration);
      return this.note(declaration, `${name ?? 'the class'} was not converted, because ${obstacle}.`);
    }
    if (isKept)
      this.note(
        declaration,
        `${name} is transient, but one of its tokens was a singleton. It stays transient: check whether it should be a singleton.`,
      );
    if (lifetime !== 'transient' && new Set(bindings.map(({ token }) => token)).size > 1) {
      this.note(
        declaration,
        `${name} was bound under several tokens, each with an instance of its own. Now there is one instance.`,
      );
    }
    this.targets.set(declaration, {
      declaration,
      library,
      lifetime: lifetime as Target['lifetime'],
      supertypes: supertypesOf(declaration),
      name: lowerFirst(name!),
    });
  }

  private resolveClass(token: Token): ClassDeclaration | undefined {
    return this.byToken.get(token)?.at(-1)?.class ?? classOf(token);
  }

  private pointsOf(declaration: ClassDeclaration): Point[] {
    const managed = this.targets.get(declaration)?.library;
    // Controllers and modules are not converted, and keep their decorators.
    if (
      oldDecorators(declaration).some(({ library, name }) => library === 'nest' && /^(Controller|Module)$/.test(name))
    )
      return [];
    return [...(declaration.getConstructors()[0]?.getParameters() ?? []), ...declaration.getProperties()].flatMap(
      (node): Point[] => {
        const decorators = oldDecorators(node).filter(
          ({ library, name }) => library !== 'nest' || /^(Inject|Optional)$/.test(name),
        );
        const library = decorators[0]?.library ?? (Node.isParameterDeclaration(node) ? managed : undefined);
        if (!library) return [];
        const find = (pattern: RegExp): OldDecorator | undefined => decorators.find(({ name }) => pattern.test(name));
        const inject = find(/^(inject(All)?|multiInject)$/i);
        const isMany = find(/^(injectAll|multiInject)$/) !== undefined;
        const members = node
          .getTypeNode()
          ?.asKind(SyntaxKind.UnionType)
          ?.getTypeNodes()
          .filter((type) => !/^(undefined|null)$/.test(type.getText()));
        const whole = members?.length === 1 ? members[0] : node.getTypeNode();
        const list = whole?.asKind(SyntaxKind.TypeOperator)?.getTypeNode() ?? whole;
        const written = isMany
          ? (list?.asKind(SyntaxKind.ArrayType)?.getElementTypeNode() ??
            list?.asKind(SyntaxKind.TypeReference)?.getTypeArguments()[0])
          : whole;
        const reference = written?.asKind(SyntaxKind.TypeReference);
        const type = typeDeclarationOf(reference?.getTypeName().getSymbol());
        return [
          {
            ...{ node, decorators, library, isMany, type },
            isOptional:
              find(/^optional$/i) !== undefined || memberOf(inject?.args[1], 'isOptional')?.getText() === 'true',
            hasTypeArguments: Boolean(reference?.getTypeArguments().length),
            token: inject?.args[0]
              ? tokenOf(inject.args[0])
              : (type ?? (reference && `import ${reference.getTypeName().getText()}`)),
            named: tokenOf(find(/^named$/)?.args[0]),
          },
        ];
      },
    );
  }
}
