import type ts from 'typescript';
import type { TypeScript } from '../read/compiler.js';

/** What reading looks for even inside a function. */
const SIGNIFICANT = /@|\b(class|interface|type|enum|createScope|supplied|annotation|import|require)\b/;

/** The text of a file without what cannot affect the model: a function's body shrinks to the type that it returns. */
export function outline(ts: TypeScript, program: ts.Program, file: ts.SourceFile): string {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const parts: string[] = [];
  let done = 0;
  const visit = (node: ts.Node): void => {
    const { body, type } = node as ts.FunctionLikeDeclaration;
    if (!ts.isFunctionLike(node) || !body || SIGNIFICANT.test(body.getText(file))) return ts.forEachChild(node, visit);
    const checker = program.getTypeChecker();
    const inferred =
      type || ts.isConstructorDeclaration(node)
        ? undefined
        : checker.getSignatureFromDeclaration(node)?.getReturnType();
    parts.push(file.text.slice(done, body.pos), inferred ? checker.typeToString(inferred, undefined, flags) : '');
    done = body.end;
  };
  visit(file);
  return [...parts, file.text.slice(done)].join('\0');
}
