import { Node, SyntaxKind, type ClassDeclaration, type Decorator, type Symbol as MorphSymbol } from 'ts-morph';

export type Library = 'tsyringe' | 'inversify' | 'nest';

const LIBRARIES: Readonly<Record<string, Library>> = {
  tsyringe: 'tsyringe',
  inversify: 'inversify',
  'inversify-binding-decorators': 'inversify',
  '@inversifyjs/binding-decorators': 'inversify',
  '@nestjs/common': 'nest',
};

/** Which container's export an expression is, under any local name. It works without the package installed. */
export function libraryExport(expression: Node): { library: Library; name: string } | undefined {
  const isMember = Node.isPropertyAccessExpression(expression);
  const [declaration] = (isMember ? expression.getExpression() : expression).getSymbol()?.getDeclarations() ?? [];
  const specifier = declaration?.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)?.getModuleSpecifierValue() ?? '';
  const library = LIBRARIES[/^(@[^/]+\/)?[^/]*/.exec(specifier)![0]];
  if (!library) return undefined;
  if (isMember) return Node.isNamespaceImport(declaration) ? { library, name: expression.getName() } : undefined;
  return Node.isImportSpecifier(declaration) ? { library, name: declaration.getName() } : undefined;
}

export interface OldDecorator {
  readonly node: Decorator;
  readonly library: Library;
  readonly name: string;
  readonly args: readonly Node[];
}

export function oldDecorators(holder: { getDecorators(): Decorator[] }): OldDecorator[] {
  return holder.getDecorators().flatMap((node) => {
    const found = libraryExport(node.getCallExpression()?.getExpression() ?? node.getExpression());
    return found ? [{ node, ...found, args: node.getArguments() }] : [];
  });
}

/** Takes off assertions, and wrappers that only put off evaluation, such as `forwardRef(() => X)`. */
function unwrap(node: Node): Node {
  if (Node.isAsExpression(node) || Node.isParenthesizedExpression(node) || Node.isSatisfiesExpression(node)) {
    return unwrap(node.getExpression());
  }
  const isLazy =
    (Node.isCallExpression(node) || Node.isNewExpression(node)) &&
    /^(delay|forwardRef|LazyServiceIdentifi?er)$/.test(libraryExport(node.getExpression())?.name ?? '');
  const body = isLazy ? node.getArguments()[0]?.asKind(SyntaxKind.ArrowFunction)?.getBody() : undefined;
  return body ? unwrap(body) : node;
}

/** What a token is: its text for a string or a registered symbol, else the declaration that makes it unique. */
export type Token = string | Node;

export function tokenOf(expression: Node | undefined, depth = 0): Token | undefined {
  const node = expression && depth < 20 ? unwrap(expression) : undefined;
  if (Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node)) return `"${node.getLiteralText()}`;
  if (Node.isCallExpression(node) && node.getExpression().getText() === 'Symbol.for') {
    const key = tokenOf(node.getArguments()[0], depth + 1);
    return typeof key === 'string' ? `Symbol${key}` : undefined;
  }
  return Node.isIdentifier(node) || Node.isPropertyAccessExpression(node) ? tokenNamed(node, depth) : undefined;
}

function tokenNamed(node: Node, depth: number): Token | undefined {
  const parent = node.getParent();
  const symbol = Node.isShorthandPropertyAssignment(parent) ? parent.getValueSymbol() : node.getSymbol();
  const declarations = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
  const declaration = declarations.find(
    (one) => !Node.isInterfaceDeclaration(one) && !Node.isTypeAliasDeclaration(one),
  );
  // A class from a package that is not installed is still known by how it is imported.
  if (!declaration) return symbol?.isAlias() ? `import ${node.getText()}` : undefined;
  if (
    Node.isParameterDeclaration(declaration) ||
    Node.isBindingElement(declaration) ||
    declaration.getParent()?.getParent()?.isKind(SyntaxKind.ForOfStatement)
  ) {
    return undefined;
  }
  return tokenOf(initializerOf(declaration), depth + 1) ?? declaration;
}

function initializerOf(declaration: Node): Node | undefined {
  if (Node.isInitializerExpressionGetable(declaration)) return declaration.getInitializer();
  return Node.isExportAssignment(declaration) ? declaration.getExpression() : undefined;
}

/** The class of the project that a token is, if it is one. */
export function classOf(token: Token | undefined): ClassDeclaration | undefined {
  return typeof token === 'object' && Node.isClassDeclaration(token) && !token.getSourceFile().isDeclarationFile()
    ? token
    : undefined;
}

/** The value of a member of an object literal. */
export function memberOf(object: Node | undefined, name: string): Node | undefined {
  const member = object && unwrap(object).asKind(SyntaxKind.ObjectLiteralExpression)?.getProperty(name);
  if (Node.isPropertyAssignment(member)) return member.getInitializer();
  return Node.isShorthandPropertyAssignment(member) ? member.getNameNode() : member;
}

/** A class or interface, and all that it extends or implements. */
export function supertypesOf(declaration: Node): Set<Node> {
  const found = new Set([declaration]);
  for (const node of found) {
    const clauses = Node.isClassDeclaration(node) || Node.isInterfaceDeclaration(node) ? node.getHeritageClauses() : [];
    for (const type of clauses.flatMap((clause) => clause.getTypeNodes())) {
      found.add(typeDeclarationOf(type.getExpression().getSymbol()) ?? node);
    }
  }
  return found;
}

/** A token often shares its name with an interface, so the declaration that is a type is picked. */
export function typeDeclarationOf(symbol: MorphSymbol | undefined): Node | undefined {
  const declarations = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations();
  return declarations?.find(
    (one) => Node.isClassDeclaration(one) || Node.isInterfaceDeclaration(one) || Node.isTypeAliasDeclaration(one),
  );
}
