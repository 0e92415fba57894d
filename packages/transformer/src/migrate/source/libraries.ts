import { ts } from 'ts-morph';
import type { Sources } from './sources.js';
import { decoratorsOf, unwrap } from './syntax.js';

export const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];

export const specifierOf = (node: ts.Node): string | undefined => {
  const holder = ts.findAncestor(node, (one) => ts.isImportDeclaration(one) || ts.isExportDeclaration(one));
  return ((holder as ts.ImportDeclaration | undefined)?.moduleSpecifier as ts.StringLiteral | undefined)?.text;
};

/** The installed package that a declaration is in. */
export function homeOf(declaration: ts.Node | undefined): string | undefined {
  const parts = declaration?.getSourceFile().fileName.split('/node_modules/') ?? [];
  return parts.length > 1 ? packageOf(parts.at(-1)!) : undefined;
}

/** An export of a package. */
export interface Export {
  readonly from: string;
  readonly name: string;
}

/** Which package's export an expression or a type's name is, under any local name and through the project's re-exports. */
export function exportOf(sources: Sources, expression: ts.Node): Export | undefined {
  const node = unwrap(expression);
  const declaration = sources.declarationOf(node);
  const home = homeOf(declaration);
  if (!home) return undefined;
  const name = (declaration as ts.NamedDeclaration).name?.getText() ?? '';
  // A package may bundle its declarations under other names.
  return {
    from: home.startsWith('@inversifyjs/') && !home.includes('decorators') ? 'inversify' : home,
    name: name.replace(/\$\d+$/, ''),
  };
}

/** A decorator, and what it is where it comes from a package. */
export interface Decoration extends Partial<Export> {
  readonly node: ts.Decorator;
  readonly args: readonly ts.Expression[];
}

export function decorationsOf(sources: Sources, holder: ts.Node): Decoration[] {
  return decoratorsOf(holder).map((node) => {
    const { expression } = node;
    const isCall = ts.isCallExpression(expression);
    return {
      node,
      args: isCall ? expression.arguments : [],
      ...exportOf(sources, isCall ? expression.expression : expression),
    };
  });
}

/** The name of an expression's type, if a package declares that. */
export function typeNameIn(sources: Sources, library: string, type: ts.Type | undefined): string | undefined {
  const present = type && sources.checker.getNonNullableType(type);
  const symbol = present?.aliasSymbol ?? present?.getSymbol();
  const declaration = symbol?.declarations?.[0];
  const home = homeOf(declaration);
  if (home !== library && !(library === 'inversify' && home?.startsWith('@inversifyjs/'))) return undefined;
  return (declaration as ts.NamedDeclaration).name?.getText().replace(/\$\d+$/, '');
}
