// What loading one module does, read from its syntax alone.
import { ts } from 'ts-morph';
import {
  decoratorsOf,
  findAll,
  isAssignment,
  isDeferred,
  isInType,
  isReference,
  nameOf,
  unwrap,
} from '../source/syntax.js';

/** A name that another module exports. `*` is all of it. */
export interface Imported {
  readonly specifier: string;
  readonly name: string;
}

export type Step =
  | { readonly kind: 'load'; readonly specifier: string; readonly isBare: boolean }
  | {
      readonly kind: 'run';
      /** The imports that it reads, and those that it calls or constructs. A function of its own has no specifier. */
      readonly reads: readonly Imported[];
      readonly calls: readonly Imported[];
      /** It changes something outside its module. */
      readonly acts: boolean;
      /** That is more than telling a container or the console, so it may set up the environment. */
      readonly prepares: boolean;
      readonly readsEnvironment: boolean;
      readonly isDecorated: boolean;
      readonly declares: string;
    };

export interface ModuleSteps {
  readonly steps: readonly Step[];
  /** Every specifier, those of types too. */
  readonly mentions: readonly string[];
  /** What it exports from other modules, by name. */
  readonly passes: readonly (readonly [name: string, from: Imported])[];
  readonly declared: ReadonlySet<string>;
}

export function importedBy({
  importClause: clause,
  moduleSpecifier,
}: ts.ImportDeclaration): [ts.Identifier, Imported][] {
  const specifier = (moduleSpecifier as ts.StringLiteral).text;
  const bindings = clause?.namedBindings;
  const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
  const pairs: (readonly [ts.Identifier | undefined, string])[] = [
    [clause?.name, 'default'],
    [bindings && ts.isNamespaceImport(bindings) ? bindings.name : undefined, '*'],
    ...named.map(({ name, propertyName }) => [name, (propertyName ?? name).text] as const),
  ];
  return pairs.flatMap(([local, name]) => (local ? [[local, { specifier, name }] as [ts.Identifier, Imported]] : []));
}

/** The names that decorators' metadata mentions. */
function metadataIn(statement: ts.Node): ts.Identifier[] {
  if (!ts.isClassDeclaration(statement)) return [];
  const isDecorated = (member: ts.Node): boolean =>
    [member, ...((member as ts.MethodDeclaration).parameters ?? [])].some((one) => decoratorsOf(one).length > 0);
  return statement.members
    .filter((member) => isDecorated(member) || (ts.isConstructorDeclaration(member) && isDecorated(statement)))
    .flatMap((member) => [member, ...((member as ts.MethodDeclaration).parameters ?? [])] as ts.ParameterDeclaration[])
    .flatMap(({ type }) =>
      type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) ? [type.typeName] : [],
    );
}

/** The parts of a statement that run when its module loads, and pass a test. */
function runningIn<T extends ts.Node>(statement: ts.Node, test: (node: ts.Node) => node is T): T[] {
  if (isDeferred(statement)) return [];
  const isLater = (node: ts.Node): boolean =>
    isDeferred(node) && !(ts.isParenthesizedExpression(node.parent) && ts.isCallExpression(node.parent.parent));
  const decorators = ts.isClassDeclaration(statement)
    ? statement.members.flatMap((member) => findAll(member, ts.isDecorator, ts.isBlock))
    : [];
  return [statement, ...decorators].flatMap((root) => findAll(root, test, isLater));
}

function rootOf(expression: ts.Node): string {
  const node = unwrap(expression);
  const inner = isAssignment(node) ? node.left : (node as Partial<ts.CallExpression>).expression;
  return inner ? rootOf(inner) : node.getText();
}

/** `isClass` tells whether an imported name may be a class, whose import stays for the sake of metadata. */
export function stepsOf(
  file: ts.SourceFile,
  options: ts.CompilerOptions,
  isClass: (name: string) => boolean,
): ModuleSteps {
  const declarations = file.statements.filter(ts.isImportDeclaration);
  const imports = new Map(
    declarations
      .flatMap(importedBy)
      .filter(([local]) => !ts.isTypeOnlyImportDeclaration(local.parent))
      .map(([local, from]) => [local.text, from]),
  );
  const isValue = (node: ts.Node): node is ts.Identifier => isReference(node) && !isInType(node);
  const metadata = (statement: ts.Node): ts.Identifier[] =>
    options.emitDecoratorMetadata
      ? metadataIn(statement).filter(({ text }) =>
          isClass(imports.get(text)?.name === 'default' ? text : (imports.get(text)?.name ?? '')),
        )
      : [];
  const used = new Set([...findAll(file, isValue), ...file.statements.flatMap(metadata)].map(({ text }) => text));
  const variables = new Set(
    file.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations.map(nameOf)),
  );
  const declared = new Set([...variables, ...file.statements.map(nameOf)]);
  const passes: [string, Imported][] = [];

  const steps = file.statements.flatMap((statement): Step[] => {
    if (ts.isImportDeclaration(statement)) {
      const isBare = !statement.importClause;
      const isKept = options.verbatimModuleSyntax
        ? !statement.importClause?.isTypeOnly
        : isBare || importedBy(statement).some(([{ text }]) => imports.has(text) && used.has(text));
      return isKept ? [{ kind: 'load', specifier: (statement.moduleSpecifier as ts.StringLiteral).text, isBare }] : [];
    }
    if (ts.isExportDeclaration(statement)) {
      const specifier = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
      passes.push(...passedBy(statement, specifier, imports));
      return specifier && !statement.isTypeOnly ? [{ kind: 'load', specifier, isBare: false }] : [];
    }
    const called = runningIn(statement, ts.isCallOrNewExpression)
      .filter(({ parent }) => !ts.isDecorator(parent))
      .map(rootOf);
    const acting = runningIn(statement, ts.isExpressionStatement)
      .map(rootOf)
      .filter((name) => !variables.has(name));
    return [
      {
        kind: 'run',
        reads: [...runningIn(statement, isValue), ...metadata(statement)].flatMap(
          ({ text }) => imports.get(text) ?? [],
        ),
        calls: called.flatMap((name) => imports.get(name) ?? (declared.has(name) ? { specifier: '', name } : [])),
        acts: acting.length > 0,
        prepares: acting.some(
          (name) => name !== 'console' && !/^(tsyringe|typedi)$/.test(imports.get(name)?.specifier ?? ''),
        ),
        readsEnvironment: runningIn(statement, ts.isPropertyAccessExpression).some(
          (node) => node.getText() === 'process.env',
        ),
        isDecorated: runningIn(statement, ts.isDecorator).length > 0,
        declares: ts.isClassDeclaration(statement) ? nameOf(statement) : '',
      },
    ];
  });
  const mentions = ts.preProcessFile(file.text, true, true).importedFiles.map(({ fileName }) => fileName);
  return { steps, mentions, passes, declared };
}

function passedBy(
  { exportClause: clause }: ts.ExportDeclaration,
  specifier: string | undefined,
  imports: ReadonlyMap<string, Imported>,
): [string, Imported][] {
  if (!clause || !ts.isNamedExports(clause)) {
    return specifier ? [[clause?.name.text ?? '*', { specifier, name: '*' }]] : [];
  }
  return clause.elements.flatMap(({ name, propertyName = name }): [string, Imported][] => {
    const from = specifier ? { specifier, name: propertyName.text } : imports.get(propertyName.text);
    return from ? [[name.text, from]] : [];
  });
}
