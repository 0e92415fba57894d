import type ts from 'typescript';
import type {
  Callable,
  DeclarationQuestions,
  NameQuestions,
  TypeQuestions,
  Program,
  Type,
  TypeScript,
} from '../../read/compiler.js';
import { slashes } from '../../read/paths.js';

/** A program of TypeScript 5 or 6, whose checker runs in this process. */
export function classicProgram(ts: TypeScript, program: ts.Program, host: ts.ModuleResolutionHost): Program {
  const options = program.getCompilerOptions();
  const isOldDefault = ts.versionMajorMinor.startsWith('5.') && (options.target ?? 0) < ts.ScriptTarget.ES2015;
  const references = (
    found: readonly (ts.ResolvedProjectReference | undefined)[] = [],
  ): ReturnType<Program['references']> =>
    found.flatMap((one) => {
      if (!one) return [];
      const { declarationDir, outDir } = one.commandLine.options;
      return [{ configPath: one.sourceFile.fileName, outDir: declarationDir ?? outDir }, ...references(one.references)];
    });
  const checker = program.getTypeChecker();
  return {
    ts,
    options,
    checker: { ...symbols(ts, checker), ...declarations(ts, checker), ...types(ts, checker) },
    module: options.module ?? (isOldDefault ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext),
    currentDirectory: slashes(program.getCurrentDirectory()),
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    sources: () => program.getSourceFiles().filter((file) => !file.isDeclarationFile),
    fileAt: (path) => program.getSourceFile(path),
    isExternal: (file) => program.isSourceFileFromExternalLibrary(file),
    isStandard: (file) => program.isSourceFileDefaultLibrary(file),
    resolveModule(specifier, folder, by) {
      const mode = by === 'import' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
      return ts.resolveModuleName(specifier, `${folder}/index.ts`, options, host, undefined, undefined, mode)
        .resolvedModule?.resolvedFileName;
    },
    references: () => references(program.getResolvedProjectReferences()),
    readFile: (path) => (host.fileExists(path) ? host.readFile(path) : undefined),
    transpile: (text) =>
      ts.transpileModule(text, { compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 } })
        .outputText,
    isCancellation: (error) => error instanceof ts.OperationCanceledException,
  };
}

function symbols(ts: TypeScript, checker: ts.TypeChecker): NameQuestions {
  return {
    expect() {},
    symbolAt: (node) => checker.getSymbolAtLocation(node),
    symbolNamed: (name, near) => checker.resolveName(name, near, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false),
    resolve(symbol: ts.Symbol) {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return target.declarations?.length ? checker.getExportSymbolOfSymbol(target) : undefined;
    },
    nextAlias: (symbol: ts.Symbol) => checker.getImmediateAliasedSymbol(symbol),
    classOf: (node) => checker.getTypeAtLocation(node).getSymbol(),
    shorthandValueOf: (node) => checker.getShorthandAssignmentValueSymbol(node),
  };
}

const declarations = (ts: TypeScript, checker: ts.TypeChecker): DeclarationQuestions => ({
  declarationsOf: (symbol: ts.Symbol) => symbol.declarations ?? [],
  valueDeclarationOf: (symbol: ts.Symbol) => symbol.valueDeclaration,
  exportsOf: (module: ts.Symbol) => checker.getExportsOfModule(module),
  assignedExportOf: (module: ts.Symbol) => module.exports?.get(ts.InternalSymbolName.ExportEquals),
  ambientModules: () => checker.getAmbientModules(),
  constantOf: (member) => checker.getConstantValue(member),
  typeAt: (node) => checker.getTypeAtLocation(node),
  typeFrom: (node) => checker.getTypeFromTypeNode(node),
  typeOf: (value: ts.Symbol) => checker.getTypeOfSymbol(value),
  declaredTypeOf: (symbol: ts.Symbol) => checker.getDeclaredTypeOfSymbol(symbol),
  resultOf: (node) => checker.getSignatureFromDeclaration(node)?.getReturnType() ?? checker.getAnyType(),
  outerParametersOf: (symbol: ts.Symbol) =>
    (checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType).outerTypeParameters ?? [],
});

const callable = (signature: ts.Signature): Callable => ({
  declaration: signature.declaration as ts.SignatureDeclaration | undefined,
  parameters: signature.parameters,
  typeParameters: signature.typeParameters ?? [],
  result: () => signature.getReturnType(),
});

function types(ts: TypeScript, checker: ts.TypeChecker): TypeQuestions {
  const objectFlagsOf = (type: Type): number =>
    type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
  return {
    objectFlagsOf,
    symbolOf: (type: ts.Type) => type.getSymbol(),
    aliasOf: ({ aliasSymbol: symbol, aliasTypeArguments: args = [] }: ts.Type) => symbol && { symbol, args },
    instanceOf(type: ts.TypeReference) {
      const isReference = objectFlagsOf(type) & ts.ObjectFlags.Reference;
      const target: ts.Type = isReference ? type.target : type;
      if (!target.isClassOrInterface() || !target.symbol?.declarations) return undefined;
      const args = isReference ? checker.getTypeArguments(type).slice(0, target.typeParameters?.length ?? 0) : [];
      return { symbol: target.symbol, args };
    },
    partsOf: (type: ts.UnionType) => type.types,
    textsOf: (type: ts.TemplateLiteralType) => type.texts,
    literalOf(type: ts.LiteralType) {
      if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
      const { value } = type;
      return typeof value === 'object' ? BigInt((value.negative ? '-' : '') + value.base10Value) : value;
    },
    tupleOf(type: ts.TupleTypeReference) {
      if (!checker.isTupleType(type)) return undefined;
      const { elementFlags, labeledElementDeclarations, readonly } = type.target;
      const args = checker.getTypeArguments(type);
      const elements = elementFlags.map((flags, index) => ({
        type: args[index]!,
        optional: (flags & ts.ElementFlags.Optional) !== 0,
        rest: (flags & ts.ElementFlags.Variable) !== 0,
        declaration: labeledElementDeclarations?.[index],
      }));
      return { readonly, elements };
    },
    propertiesOf: (type: ts.Type) => type.getProperties(),
    propertyOf: (type: ts.Type, name) => type.getProperty(name),
    indexesOf: (type: ts.Type) =>
      checker.getIndexInfosOfType(type).map(({ keyType: key, type: value }) => ({ key, value })),
    callsOf: (type: ts.Type) => type.getCallSignatures().map(callable),
    constructorsOf: (type: ts.Type) => type.getConstructSignatures().map(callable),
    basesOf: (type: ts.Type) => type.getBaseTypes() ?? [],
    constraintOf: (type: ts.Type) => checker.getBaseConstraintOfType(type),
    awaited: (type: ts.Type) => checker.getAwaitedType(type),
    nonNullable: (type: ts.Type) => type.getNonNullableType(),
    isAssignable: (source: ts.Type, target: ts.Type) => checker.isTypeAssignableTo(source, target),
    printQualified: (type: ts.Type) =>
      checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType),
    print: (type: ts.Type) =>
      checker
        .typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
        .replace(/import\("[^"]*"[^)]*\)/g, 'import()'),
  };
}
