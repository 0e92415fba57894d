import type ts from 'typescript';
import type { Program } from '../read/compiler.js';
import { valuesImportedBy } from '../read/imports.js';
import { findAll } from '../read/syntax.js';

/** What a build depends on inside function bodies, beside what any build does. */
export interface Sensitivity {
  /** The names of providers, since calling one is reported. */
  readonly words: readonly string[];
  /** Its problems or its files hold line numbers. */
  readonly hasPlaces: boolean;
}

/** What reading looks for even inside a function. */
const SIGNIFICANT = /@|\b(class|interface|type|enum|createScope|supplied|annotation|import|require)\b/;

type WithBody = ts.FunctionLikeDeclaration & { readonly body: ts.Node };

/** The outermost functions of a file, and the text around their bodies. */
function outline({ ts }: Program, file: ts.SourceFile): { functions: WithBody[]; frame: string } {
  const hasBody = (node: ts.Node): node is WithBody => ts.isFunctionLike(node) && (node as WithBody).body !== undefined;
  const functions = findAll(ts, file, hasBody, (node) => hasBody(node) || ts.isDecorator(node));
  const ends = [0, ...functions.map(({ body }) => body.end)];
  return { functions, frame: ends.map((end, index) => file.text.slice(end, functions[index]?.body.pos)).join('\0') };
}

/** Whether all that has changed in a file lies inside function bodies, and cannot change what is generated. */
export function hasSameOutline(
  before: Program,
  after: Program,
  path: string,
  { words, hasPlaces }: Sensitivity,
): boolean {
  const { ts } = after;
  const [oldFile, newFile] = [before.fileAt(path)!, after.fileAt(path)!];
  const [old, now] = [outline(before, oldFile), outline(after, newFile)];
  if (old.frame !== now.frame || valuesImportedBy(ts, oldFile).join() !== valuesImportedBy(ts, newFile).join()) {
    return false;
  }
  const layoutOf = (text: string): string => `${text.split('\n').length} ${text.length - text.lastIndexOf('\n')}`;
  const isSignificant = (text: string): boolean => SIGNIFICANT.test(text) || words.some((word) => text.includes(word));
  return now.functions.every((node, index) => {
    const former = old.functions[index]!;
    const [was, is] = [former.body.getFullText(), node.body.getFullText()];
    if (was === is) return true;
    if (isSignificant(was) || isSignificant(is) || (hasPlaces && layoutOf(was) !== layoutOf(is))) return false;
    return resultOf(before, former) === resultOf(after, node) && !(mayProvide(after, node) && !node.type);
  });
}

/** What a body says of its function's type. A constructor's says what the fields are that have no type of their own. */
function resultOf(program: Program, node: WithBody): string {
  const { ts } = program;
  if (node.type) return '';
  if (ts.isConstructorDeclaration(node)) {
    const untyped = node.parent.members.filter(
      (member) => ts.isPropertyDeclaration(member) && !member.type && !member.initializer,
    );
    return untyped.map((field) => program.checker.printQualified(program.checker.typeAt(field))).join();
  }
  return program.checker.printQualified(program.checker.resultOf(node));
}

/** Which constant a provider returns counts, even where their types print alike. */
function mayProvide({ ts }: Program, node: WithBody): boolean {
  const holder = ts.isClassElement(node)
    ? node
    : (ts.findAncestor(node, (outer) => outer.parent !== undefined && ts.isSourceFile(outer.parent)) ?? node);
  return /Provides/.test(node.getSourceFile().text.slice(holder.pos, node.body.pos));
}
