// The API of TypeScript 7.1. Its modules are loaded from the project, so only their types are imported here.
import type * as Ast from 'typescript-7/ast' with { 'resolution-mode': 'import' };
import type * as Fs from 'typescript-7/fs' with { 'resolution-mode': 'import' };
import type * as Sync from 'typescript-7/sync' with { 'resolution-mode': 'import' };
import type { Syntax } from '../../read/compiler.js';

export type { Ast, Sync };

export interface Modules {
  readonly sync: typeof Sync;
  readonly ast: typeof Ast;
  readonly fs: typeof Fs;
}

/** The syntax helpers, under the names that they have in TypeScript 6. */
export function syntaxOf({ sync, ast }: Modules): Syntax {
  const { SymbolFlags, TypeFlags, ObjectFlags, ModuleKind, JsxEmit } = sync;
  const renamed: Partial<Record<keyof Syntax, unknown>> = {
    forEachChild: (node: Ast.Node, visit: (child: Ast.Node) => unknown) => node.forEachChild(visit),
    isClassLike: ast.isClassLikeDeclaration,
    isParameter: ast.isParameterDeclaration,
    isPropertySignature: ast.isPropertySignatureDeclaration,
    isSetAccessor: ast.isSetAccessorDeclaration,
    isStringLiteralLike: ast.isStringLiteralLikeNode,
    isTypeAssertionExpression: ast.isTypeAssertion,
  };
  return { ...ast, SymbolFlags, TypeFlags, ObjectFlags, ModuleKind, JsxEmit, ...renamed } as unknown as Syntax;
}
