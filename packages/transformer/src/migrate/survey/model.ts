import type { ts } from 'ts-morph';
import type { Sources } from '../source/sources.js';
import type { Token } from '../source/tokens.js';

export type Lifetime = 'singleton' | 'transient';

/** Why something stays with the old container. Where it `spreads`, whatever depends on it has to stay too. */
export interface Obstacle {
  readonly reason: string;
  readonly spreads?: boolean;
}

/** A name or a tag. A name has no `tag`, and "neither" has no `value` either. */
export interface Qualifier {
  readonly tag?: ts.Node | undefined;
  readonly value?: ts.Node | undefined;
}

/** What a parameter, a field or a call asks for. */
export interface Ask {
  readonly token: Token | undefined;
  /** The token as it is written. */
  readonly written: ts.Node;
  readonly qualifier?: Qualifier | undefined;
  readonly isMany?: boolean;
  readonly isOptional?: boolean;
  /** It gets every binding of the token, whatever their qualifiers. */
  readonly ignoresQualifiers?: boolean;
  /** A class that nothing binds is built all the same. */
  readonly builds?: boolean;
}

/** What a binding gives. */
export type Target =
  | { readonly kind: 'class'; readonly class: ts.ClassDeclaration }
  | { readonly kind: 'alias'; readonly ask: Ask }
  | { readonly kind: 'value'; readonly value: ts.Node }
  /** What a function of the container gives. With `asks`, it is given those in place of the container. */
  | { readonly kind: 'computed'; readonly code: ts.Node; readonly asks?: readonly Ask[] }
  /** A function that looks one token up, by the name that it is called with if `isNamed`. */
  | { readonly kind: 'finder'; readonly ask: Ask; readonly isNamed: boolean }
  | { readonly kind: 'unknown' };

export interface Binding {
  /** The call, list item or decorator that makes it. That is the class where the old container needs none. */
  readonly node: ts.Node;
  readonly token: Token | undefined;
  readonly written: ts.Node;
  readonly target: Target;
  /** Without one, the container's default holds. */
  lifetime?: Lifetime | undefined;
  readonly qualifier?: Qualifier | undefined;
  /** The type that it is declared with. */
  readonly type?: ts.TypeNode | undefined;
  /** Functions of the container and the instance, which give what is handed out. */
  activations?: readonly ts.Node[];
  /** The expression for the container that it is made on. */
  readonly receiver?: ts.Node | undefined;
  obstacle?: Obstacle | undefined;
}

/** A parameter or field of a class. One without an `ask` gets nothing. */
export interface Point {
  readonly node: ts.ParameterDeclaration | ts.PropertyDeclaration;
  readonly ask: Ask | undefined;
}

/** How the old container builds a class. */
export interface Blueprint {
  readonly parameters: readonly Point[];
  /** It passes nothing to a constructor that is inherited. */
  readonly skipsConstructor?: boolean;
  readonly fields: readonly Point[];
  readonly startHooks: readonly ts.MethodDeclaration[];
  readonly closeHooks: readonly ts.MethodDeclaration[];
  readonly obstacle?: Obstacle | undefined;
}

/** What a call on a container does. */
export type Operation =
  | { readonly kind: 'bind'; readonly bindings: readonly Binding[] }
  | { readonly kind: 'lookup'; readonly ask: Ask; readonly isAsync?: boolean }
  | { readonly kind: 'activate'; readonly written: ts.Node; readonly code: ts.Node }
  /** Asks whether a token is bound, or changes what it gives. */
  | { readonly kind: 'probe' | 'change'; readonly written: ts.Node }
  /** Loads modules, ends the container, drops its instances, makes another container, or does something else. */
  | { readonly kind: 'load' | 'close' | 'forget' | 'child' | 'unknown' };

/** A call on a container. */
export type Use<Kind = Operation['kind']> = Operation & {
  readonly kind: Kind;
  readonly call: ts.CallExpression;
  readonly method: string;
  readonly receiver: ts.Node;
};

/** One of the libraries that keep bindings by token. */
export interface Dialect {
  readonly library: string;
  readonly title: string;
  /** How a factory gets from its context to something that it can ask, and that context's type. */
  readonly context?: { readonly path: string; readonly type: readonly [name: string, member: string] };
  /** The names of its types that stand for a container. */
  readonly handles: RegExp;
  /** The export that is its one container, if it has such. */
  readonly global?: string;
  /** Which of several bindings a single lookup gets. Without it that is an error. */
  readonly picks?: 'first' | 'last';
  /** It builds a class that nothing binds. */
  readonly buildsUnbound?: boolean;
  /** It awaits promises, as Prewire does. */
  readonly awaits?: boolean;
  operation(method: string, call: ts.CallExpression, receiver: ts.Node): Operation;
  /** Whether a binding takes the place of another of its token. */
  replaces?(binding: Binding): boolean;
  /** The bindings that a class's decorators make. */
  decorated(declaration: ts.ClassDeclaration): Binding[];
  blueprint(declaration: ts.ClassDeclaration): Blueprint;
  /** The lifetime that a class has by its decorator, where its binding names none. */
  lifetimeOf?(declaration: ts.ClassDeclaration): Lifetime | 'other' | undefined;
  /** The methods of the class that answers lookups by token once the library has gone. See `by-token.ts`. */
  readonly lookups: Readonly<Record<string, string>>;
  /** The expression that asks the old container. */
  asking(container: string, ask: Ask, text: (node: ts.Node) => string, type: string): string;
  /** The call that makes a token give what an expression does. */
  registering(container: string, token: string, give: string, binding: Binding): string;
}

export type DialectOf = (sources: Sources, major: number) => Dialect;
