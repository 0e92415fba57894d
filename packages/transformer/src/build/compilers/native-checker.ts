import type ts from 'typescript';
import { oncePer } from '../../model/memo.js';
import type {
  Callable,
  DeclarationQuestions,
  NameQuestions,
  TypeQuestions,
  Checker,
  Type,
} from '../../read/compiler.js';
import type { Ast, Modules, Sync } from './native-api.js';

// The two compilers' syntax trees are alike in all that `read` uses, apart from what `read/syntax.ts` bridges.
const theirs = <Node extends Ast.Node>(node: ts.Node): Node => node as unknown as Node;
const ours = <Node extends ts.Node>(handle: { resolve(): unknown } | undefined): Node | undefined =>
  handle?.resolve() as Node | undefined;

/** The checker of TypeScript 7. Each question is a round trip, so each answer is kept. */
export function nativeChecker(modules: Modules, api: Sync.API, checker: Sync.Checker): Checker {
  return { ...names(modules, api, checker), ...declared(checker), ...types(modules, checker) };
}

function names({ sync: { SymbolFlags } }: Modules, api: Sync.API, checker: Sync.Checker): NameQuestions {
  const found = new Map<ts.Node, Sync.Symbol | undefined>();
  const targets = new Map<Sync.Symbol, Sync.Symbol>();
  const isAlias = (symbol: Sync.Symbol | undefined): symbol is Sync.Symbol =>
    Boolean(symbol && symbol.flags & SymbolFlags.Alias);
  return {
    expect(nodes) {
      const asked = nodes().filter((node) => !found.has(node));
      const symbols = asked.length ? checker.getSymbolAtLocation(asked.map(theirs)) : [];
      asked.forEach((node, index) => found.set(node, symbols[index]));
      const aliases = [...new Set(symbols.filter(isAlias))].filter((alias) => !targets.has(alias));
      // Arguments lie on the stack, so there cannot be very many.
      for (let start = 0; start < aliases.length; start += 5000) {
        const some = aliases.slice(start, start + 5000);
        api
          .batch(...some.map((alias) => checker.getAliasedSymbol.gen(alias)))
          .forEach((target, index) => targets.set(some[index]!, target));
      }
    },
    symbolAt(node) {
      if (!found.has(node)) found.set(node, checker.getSymbolAtLocation(theirs(node)));
      return found.get(node);
    },
    symbolNamed: (name, near) =>
      checker.resolveName(name, SymbolFlags.Value | SymbolFlags.Alias, theirs<Ast.Node>(near)),
    resolve: oncePer((symbol: Sync.Symbol) => {
      const target = isAlias(symbol)
        ? (targets.get(symbol) ?? checker.getAliasedSymbol(symbol))
        : (symbol as Sync.Symbol);
      if (target.declarations.length === 0) return undefined;
      return target.flags & SymbolFlags.ExportValue ? checker.getExportSymbolOfSymbol(target) : target;
    }),
    nextAlias: oncePer((symbol: Sync.Symbol) => checker.getImmediateAliasedSymbol(symbol)),
    classOf: oncePer((node) => checker.getTypeAtLocation(theirs<Ast.Node>(node)).getSymbol()),
    shorthandValueOf: (node) => checker.getShorthandAssignmentValueSymbol(theirs(node)),
  };
}

function declared(checker: Sync.Checker): DeclarationQuestions {
  const declaredTypeOf = oncePer((symbol: Sync.Symbol) => checker.getDeclaredTypeOfSymbol(symbol));
  return {
    declarationsOf: oncePer((symbol: Sync.Symbol) =>
      symbol.declarations.flatMap((handle) => ours<ts.Declaration>(handle) ?? []),
    ),
    valueDeclarationOf: (symbol: Sync.Symbol) => ours(symbol.valueDeclaration),
    exportsOf: oncePer((module: Sync.Symbol) => checker.getExportsOfModule(module)),
    assignedExportOf: (module: Sync.Symbol) => module.getExports().get('export=' as Ast.__String),
    ambientModules: () => checker.getAmbientModules(),
    constantOf: (member) => checker.getConstantValue(theirs(member)),
    typeAt: oncePer((node) => checker.getTypeAtLocation(theirs<Ast.Node>(node))),
    typeFrom: oncePer((node) => checker.getTypeFromTypeNode(theirs(node))),
    typeOf: oncePer((value: Sync.Symbol) => checker.getTypeOfSymbol(value)),
    declaredTypeOf,
    resultOf: oncePer((node) => checker.getSignatureFromDeclaration(theirs(node)).getReturnType()),
    outerParametersOf: (symbol: Sync.Symbol) => (declaredTypeOf(symbol) as Sync.InterfaceType).getOuterTypeParameters(),
  };
}

const callable = (signature: Sync.Signature): Callable => ({
  declaration: ours(signature.declaration),
  parameters: signature.getParameters(),
  typeParameters: signature.getTypeParameters(),
  result: () => signature.getReturnType(),
});

function types({ sync }: Modules, checker: Sync.Checker): TypeQuestions {
  const { TypeFlags, ObjectFlags, ElementFlags, TypeFormatFlags } = sync;
  const objectFlagsOf = (type: Type): number =>
    type.flags & TypeFlags.Object ? (type as Sync.ObjectType).objectFlags : 0;
  const argumentsOf = oncePer((type: Sync.TypeReference) => checker.getTypeArguments(type));
  return {
    objectFlagsOf,
    symbolOf: (type: Sync.Type) => type.getSymbol(),
    aliasOf: oncePer((type: Sync.Type) => {
      const symbol = type.getAliasSymbol();
      return symbol && { symbol, args: type.getAliasTypeArguments() };
    }),
    instanceOf: oncePer((type: Sync.TypeReference) => {
      const isReference = objectFlagsOf(type) & ObjectFlags.Reference;
      const target: Sync.Type = isReference ? type.getTarget() : type;
      const symbol = target.isClassOrInterface() && target.getSymbol();
      if (!symbol || symbol.declarations.length === 0) return undefined;
      const count = isReference ? target.getTypeParameters().length : 0;
      return { symbol, args: count ? argumentsOf(type).slice(0, count) : [] };
    }),
    partsOf: oncePer((type: Sync.UnionType) => type.getTypes()),
    textsOf: (type: Sync.TemplateLiteralType) => type.texts,
    literalOf: (type: Sync.LiteralType) => (type.flags & TypeFlags.Literal ? type.value : undefined),
    tupleOf: oncePer((type: Sync.TupleTypeReference) => {
      if (!type.isTupleType()) return undefined;
      const { elementFlags, labeledElementDeclarations, readonly } = type.getTarget();
      const elements = elementFlags.map((flags, index) => ({
        type: argumentsOf(type)[index]!,
        optional: (flags & ElementFlags.Optional) !== 0,
        rest: (flags & ElementFlags.Variable) !== 0,
        declaration: ours<ts.ParameterDeclaration>(labeledElementDeclarations?.[index]),
      }));
      return { readonly, elements };
    }),
    propertiesOf: (type: Sync.Type) => type.getProperties(),
    propertyOf: (type: Sync.Type, name) => type.getProperty(name),
    indexesOf: (type: Sync.Type) => type.getIndexInfos().map(({ keyType: key, valueType: value }) => ({ key, value })),
    callsOf: oncePer((type: Sync.Type) => type.getCallSignatures().map(callable)),
    constructorsOf: oncePer((type: Sync.Type) => type.getConstructSignatures().map(callable)),
    basesOf: (type: Sync.Type) => type.getBaseTypes() ?? [],
    constraintOf: oncePer((type: Sync.Type) => checker.getBaseConstraintOfType(type)),
    awaited: oncePer((type: Sync.Type) => checker.getAwaitedType(type)),
    nonNullable: (type: Sync.Type) => type.getNonNullableType(),
    isAssignable: (source: Sync.Type, target: Sync.Type) => checker.isTypeAssignableTo(source, target),
    print: (type: Sync.Type) =>
      checker
        .typeToString(type, undefined, TypeFormatFlags.NoTruncation)
        .replace(/import\("[^"]*"[^)]*\)/g, 'import()'),
    printQualified: (type: Sync.Type) =>
      checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation | TypeFormatFlags.UseFullyQualifiedType),
  };
}
