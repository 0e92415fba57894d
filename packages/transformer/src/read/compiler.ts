// All that this stage knows of a compiler. Syntax trees are at hand, and each question to the checker may be a round trip.
import type ts from 'typescript';

export type TypeScript = typeof ts;

type Enums = `${'Symbol' | 'Type' | 'Object' | 'Modifier' | 'Node'}Flags` | 'SyntaxKind' | 'ModuleKind' | 'JsxEmit';
type Walks = 'forEachChild' | 'findAncestor' | `getCombined${'Modifier' | 'Node'}Flags` | 'getNameOfDeclaration';
type Comments = `get${'Leading' | 'Trailing'}CommentRanges`;

/** What works on syntax alone. The numbers in the enums differ from compiler to compiler. */
export type Syntax = Pick<
  TypeScript,
  Extract<keyof TypeScript, `is${string}`> | Enums | Walks | Comments | 'LanguageVariant'
>;

/** Something that is declared. Equal ones are the same object. */
export interface Entity {
  readonly flags: number;
  readonly name: string;
}

/** A type as the checker has it. Equal ones need not be the same object. */
export interface Type {
  readonly flags: number;
}

/** One way to call or construct a value. */
export interface Callable {
  readonly declaration: ts.SignatureDeclaration | undefined;
  readonly parameters: readonly Entity[];
  readonly typeParameters: readonly Type[];
  result(): Type;
}

/** A declaration with type arguments. Those of a class in a generic function begin with that function's. */
export interface Application {
  readonly symbol: Entity;
  readonly args: readonly Type[];
}

export interface TupleElement {
  readonly type: Type;
  readonly optional: boolean;
  readonly rest: boolean;
  /** The parameter or the labelled member that it comes from. */
  readonly declaration: ts.ParameterDeclaration | ts.NamedTupleMember | undefined;
}

export interface Checker extends NameQuestions, DeclarationQuestions, TypeQuestions {}

export interface NameQuestions {
  /** Says that `symbolAt` and `resolve` will be asked about these, so that all can be fetched at once. */
  expect(nodes: () => readonly ts.Node[]): void;
  symbolAt(node: ts.Node): Entity | undefined;
  /** What a name means where a node stands. */
  symbolNamed(name: string, near: ts.Node): Entity | undefined;
  /** Follows imports and re-exports to the declaration. An unknown name gives nothing. */
  resolve(symbol: Entity): Entity | undefined;
  /** One step of that. */
  nextAlias(symbol: Entity): Entity | undefined;
  classOf(node: ts.ClassLikeDeclaration): Entity | undefined;
  shorthandValueOf(node: ts.ShorthandPropertyAssignment): Entity | undefined;
}

export interface DeclarationQuestions {
  declarationsOf(symbol: Entity): readonly ts.Declaration[];
  valueDeclarationOf(symbol: Entity): ts.Declaration | undefined;
  exportsOf(module: Entity): readonly Entity[];
  /** What a module's `export =` names. */
  assignedExportOf(module: Entity): Entity | undefined;
  ambientModules(): readonly Entity[];
  constantOf(member: ts.EnumMember): string | number | undefined;

  typeAt(node: ts.Node): Type;
  typeFrom(node: ts.TypeNode): Type;
  typeOf(value: Entity): Type;
  declaredTypeOf(symbol: Entity): Type;
  resultOf(declaration: ts.SignatureDeclaration): Type;
  /** The type parameters of the functions and classes around a class. */
  outerParametersOf(symbol: Entity): readonly Type[];
}

export interface TypeQuestions {
  symbolOf(type: Type): Entity | undefined;
  aliasOf(type: Type): Application | undefined;
  /** For a class or an interface. */
  instanceOf(type: Type): Application | undefined;
  /** The members of a union or an intersection, or the holes of a template. */
  partsOf(type: Type): readonly Type[];
  textsOf(template: Type): readonly string[];
  literalOf(type: Type): string | number | boolean | bigint | undefined;
  tupleOf(type: Type): { readonly readonly: boolean; readonly elements: readonly TupleElement[] } | undefined;
  objectFlagsOf(type: Type): number;
  propertiesOf(type: Type): readonly Entity[];
  propertyOf(type: Type, name: string): Entity | undefined;
  indexesOf(type: Type): readonly { readonly key: Type; readonly value: Type }[];
  callsOf(type: Type): readonly Callable[];
  constructorsOf(type: Type): readonly Callable[];
  basesOf(type: Type): readonly Type[];
  constraintOf(type: Type): Type | undefined;
  awaited(type: Type): Type | undefined;
  nonNullable(type: Type): Type;
  isAssignable(source: Type, target: Type): boolean;
  /** For messages. Compilers print differently, so nothing is decided by it. */
  print(type: Type): string;
  /** Likewise, with the file of each declaration. It shows whether one compiler infers something else after an edit. */
  printQualified(type: Type): string;
}

/** A project, as some compiler has loaded it. Paths have forward slashes. */
export interface Program {
  readonly ts: Syntax;
  readonly checker: Checker;
  readonly options: ts.CompilerOptions;
  /** The `module` option, or what this compiler takes in its place. */
  readonly module: ts.ModuleKind;
  readonly currentDirectory: string;
  fileNames(): readonly string[];
  /** Every file that is not a declaration file. */
  sources(): readonly ts.SourceFile[];
  fileAt(path: string): ts.SourceFile | undefined;
  /** It was found in a package. */
  isExternal(file: ts.SourceFile): boolean;
  /** It is one of the compiler's own `lib` files. */
  isStandard(file: ts.SourceFile): boolean;
  /** The file that a specifier leads to from a folder, if any. */
  resolveModule(specifier: string, folder: string, by: 'import' | 'require'): string | undefined;
  /** The projects that it refers to, directly or not. */
  references(): readonly { readonly configPath: string; readonly outDir: string | undefined }[];
  readFile(path: string): string | undefined;
  /** Compiles one file on its own, to CommonJS. */
  transpile(text: string): string;
  /** Whether an error is the compiler's way to stop a request. */
  isCancellation(error: unknown): boolean;
}
