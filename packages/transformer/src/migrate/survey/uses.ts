import { ts } from 'ts-morph';
import { lowerFirst } from '../../model/spelling.js';
import { exportOf, typeNameIn } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { findAll, isAssignment, isInType, isReference, nameOf, wrapped } from '../source/syntax.js';
import type { Dialect, Use } from './model.js';

/** Wherever a program touches a container. */
export interface Touches {
  readonly uses: Use[];
  /** The expressions whose value is a container, or a part of one. */
  readonly handles: Set<ts.Node>;
  /** `new Container()`. */
  readonly creations: ts.NewExpression[];
  /** Where one is handed to code that cannot be read. */
  readonly escapes: ts.Node[];
  /** Reads of members whose meaning is not known. */
  readonly oddities: ts.PropertyAccessExpression[];
}

/** What the callback of a module is given before version 7, in order. */
const MODULE_PARAMETERS = ['bind', 'unbind', 'isBound', 'rebind', 'unbindAsync', 'onActivation', 'onDeactivation'];

export const isModule = (sources: Sources, node: ts.Node): node is ts.NewExpression =>
  ts.isNewExpression(node) && /ContainerModule$/.test(exportOf(sources, node.expression)?.name ?? '');

/** Finds containers by their types, so that it does not matter how one gets to a place. */
export function touchesIn(sources: Sources, dialect: Dialect): Touches {
  const { checker } = sources;
  const nameOfType = (type: ts.Type | undefined): string => typeNameIn(sources, dialect.library, type) ?? '';
  const isHandle = (node: ts.Node): boolean => dialect.handles.test(nameOfType(checker.getTypeAtLocation(node)));
  const isCandidate = (node: ts.Node): node is ts.Expression =>
    (isReference(node) && !ts.isExportSpecifier(node.parent)) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isNewExpression(node);
  const found: Touches = { uses: [], handles: new Set(), creations: [], escapes: [], oddities: [] };
  const addUse = (call: ts.CallExpression, method: string, receiver: ts.Node): void =>
    void found.uses.push({ ...dialect.operation(method, call, receiver), call, method, receiver });

  for (const node of sources.files.flatMap((file) => findAll(file, isCandidate, ts.isImportDeclaration))) {
    if (isInType(node)) continue;
    const whole = wrapped(node);
    const { parent } = whole;
    const isCallee = (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === whole;
    if (isCallee) {
      const method =
        ts.isCallExpression(parent) &&
        ts.isIdentifier(node) &&
        looseMethodOf(sources, node, isHandle, nameOfType(checker.getTypeAtLocation(node)));
      if (method) addUse(parent as ts.CallExpression, method, node);
      continue;
    }
    if (!isHandle(node)) continue;
    found.handles.add(node);
    if (ts.isNewExpression(node)) found.creations.push(node);
    if (ts.isPropertyAccessExpression(parent)) {
      const call = parent.parent;
      if (ts.isCallExpression(call) && call.expression === parent) addUse(call, parent.name.text, node);
      else if (parent.name.text !== 'container') found.oddities.push(parent);
    } else if (escapes(sources, whole, (type) => dialect.handles.test(nameOfType(type)))) found.escapes.push(node);
  }
  // Such a class asks the container whenever it is constructed, and `decorate` may add to any class.
  const isHidden = ({ expression, arguments: args }: ts.CallExpression): boolean => {
    const { from, name } =
      (/autoInjectable|decorate/.test(expression.getText()) && exportOf(sources, expression)) || {};
    return from === dialect.library && (name === 'autoInjectable' || args.length > 2);
  };
  for (const call of sources.files.flatMap((file) => findAll(file, ts.isCallExpression)).filter(isHidden)) {
    if (call.arguments.length) found.uses.push({ kind: 'unknown', call, method: 'decorate', receiver: call });
    else found.escapes.push(call);
  }
  return found;
}

/** Which method of a container a plain function is, such as `bind` in a module. */
function looseMethodOf(
  sources: Sources,
  callee: ts.Identifier,
  isHandle: (node: ts.Node) => boolean,
  typeName: string,
): string | undefined {
  const declaration = sources.declarationOf(callee);
  if (declaration && ts.isBindingElement(declaration) && isHandle(declaration.parent)) {
    return declaration.propertyName?.getText() ?? nameOf(declaration);
  }
  if (declaration && ts.isParameter(declaration) && isModule(sources, declaration.parent.parent)) {
    return MODULE_PARAMETERS[declaration.parent.parameters.indexOf(declaration)];
  }
  return /^(Bind|Rebind|RebindSync|Unbind|IsBound)$/.test(typeName) ? lowerFirst(typeName) : undefined;
}

/** Whether a container goes where its uses cannot be followed. */
function escapes(sources: Sources, node: ts.Node, isHandleType: (type: ts.Type | undefined) => boolean): boolean {
  const { parent } = node;
  if (isAssignment(parent) && parent.left === node) return false;
  if (ts.isElementAccessExpression(parent) || ts.isJsxExpression(parent) || ts.isHeritageClause(parent.parent)) {
    return true;
  }
  if (!isHandleType(sources.checker.getTypeAtLocation(node))) return true;
  const holder = ts.findAncestor(
    node,
    (one) =>
      !ts.isObjectLiteralExpression(one.parent) &&
      !ts.isPropertyAssignment(one.parent) &&
      !ts.isShorthandPropertyAssignment(one.parent),
  )!.parent;
  if (ts.isCallExpression(holder) || ts.isNewExpression(holder)) {
    const isForeign = sources.declarationOf(holder.expression)?.getSourceFile().isDeclarationFile ?? true;
    if (isForeign) return !(ts.isNewExpression(holder) && isHandleType(sources.checker.getTypeAtLocation(holder)));
  }
  const expected = sources.checker.getContextualType(node as ts.Expression);
  const isDestructured = ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name);
  return expected !== undefined && !isDestructured && !isHandleType(expected) && !expected.isUnion();
}
