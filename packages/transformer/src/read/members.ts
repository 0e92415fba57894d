import type ts from 'typescript';
import { INJECT, markerOf, POST_CONSTRUCT, PROVIDES } from '../model/markers.js';
import type { MarkerUse, Member } from '../model/model.js';
import { nameOfId } from '../model/type-ref.js';
import type { Type } from './compiler.js';
import { readParameter, readParameters } from './parameters.js';
import type { Project } from './project.js';
import { isAwaited, waitingForResult } from './promises.js';
import type { Reader } from './reader.js';
import { readProvided, settledAsWritten } from './results.js';
import { summaryOf } from './summary.js';
import { hasExclamationMark } from './syntax.js';

/** The name of a member, unless it is `#private` or computed from anything but a well-known symbol. */
export function memberName({ project: { ts } }: Reader, { name }: ts.ClassElement): string | undefined {
  if (!name || ts.isPrivateIdentifier(name)) return undefined;
  if (!ts.isComputedPropertyName(name)) return name.text;
  return /^Symbol\.\w+$/.test(name.expression.getText()) ? name.expression.getText() : undefined;
}

type Declaration = ts.PropertyDeclaration | ts.SetAccessorDeclaration | ts.MethodDeclaration;
type Common = Omit<Member, 'parameters'>;

function kindOf({ project: { ts } }: Reader, node: ts.ClassElement): Member['kind'] | undefined {
  if (ts.isPropertyDeclaration(node)) return 'field';
  if (ts.isSetAccessor(node)) return 'setter';
  return ts.isMethodDeclaration(node) ? 'method' : undefined;
}

/** Reads a member if it has a marker or `isWanted`. `classMarkers` are those that apply to every method. */
export function readMember(
  reader: Reader,
  element: ts.ClassElement,
  isWanted: (name: string, kind: Member['kind'], definite: boolean) => boolean,
  classMarkers: readonly MarkerUse[],
): Member | undefined {
  const kind = kindOf(reader, element);
  if (!kind) return undefined;
  const { project } = reader;
  const { ts } = project;
  const node = element as Declaration;
  const isStatic = project.hasModifier(node, ts.ModifierFlags.Static);
  const markers = reader.markersOn(node, isStatic ? `static ${kind}` : kind);
  const name = memberName(reader, node);
  const definite = ts.isPropertyDeclaration(node) && hasExclamationMark(ts, node);
  if (markers.length === 0 && (isStatic || !isWanted(name ?? '', kind, definite))) return undefined;
  if (name === undefined) return void reportUnnamed(reader, node, markers, definite);

  const summary = markers.length ? summaryOf(ts, node) : '';
  const common: Common = {
    kind,
    name,
    markers,
    place: project.place(node.name),
    ...(isStatic && { isStatic }),
    ...(summary && { summary }),
    ...(project.isHidden(node) && { hidden: true }),
  };
  if (ts.isMethodDeclaration(node)) return readMethod(reader, node, common, [...markers, ...classMarkers]);
  if (ts.isSetAccessor(node)) {
    return { ...common, parameters: readParameters(reader, node, markers).map((one) => ({ ...one, name })) };
  }
  const readonly = project.hasModifier(node, ts.ModifierFlags.Readonly);
  return {
    ...common,
    parameters: [readParameter(reader, node, markers)],
    ...(readonly && { readonly }),
    ...(definite && { definite }),
  };
}

function reportUnnamed(reader: Reader, { name }: Declaration, [marker]: readonly MarkerUse[], definite: boolean): void {
  if (!marker && !definite) return;
  const what = marker ? `@${nameOfId(marker.id)}` : 'autowire';
  const fix = reader.project.ts.isPrivateIdentifier(name)
    ? 'Declare it `private` instead, or take it in the constructor.'
    : 'Give it a plain name.';
  reader.invalid(name, `${what} cannot reach ${name.getText()} from generated code.`, fix);
}

/** The declarations of a method in its class. */
export function overloadsOf(project: Project, node: ts.MethodDeclaration): ts.MethodDeclaration[] {
  const { ts } = project;
  const keyOf = (one: ts.MethodDeclaration): string =>
    `${project.hasModifier(one, ts.ModifierFlags.Static)} ${one.name.getText()}`;
  const key = keyOf(node);
  return (node.parent as ts.ClassLikeDeclaration).members
    .filter(ts.isMethodDeclaration)
    .filter((one) => keyOf(one) === key);
}

/**
 * Of an overloaded method the implementation carries the markers, but only the overloads can be called. This gives
 * the last overload for the implementation, and nothing for the others.
 */
function callableOf({ project }: Reader, node: ts.MethodDeclaration): ts.MethodDeclaration | undefined {
  const overloads = overloadsOf(project, node);
  const callable = overloads.findLast((one) => !one.body) ?? node;
  return node === (overloads.find((one) => one.body) ?? callable) ? callable : undefined;
}

/** `markers` are the method's own, and those of its class that apply to it. */
function readMethod(
  reader: Reader,
  node: ts.MethodDeclaration,
  common: Common,
  markers: readonly MarkerUse[],
): Member | undefined {
  const callable = callableOf(reader, node);
  if (!callable && common.markers[0]) {
    reader.invalid(
      node.name,
      `a marker does nothing on this overload of ${common.name}().`,
      'Move it to the implementation.',
    );
  }
  if (!callable) return undefined;
  const { project } = reader;
  if (markerOf(common, INJECT) && node.parameters.length === 0) {
    const fix = 'Give it parameters, or mark it @PostConstruct.';
    reader.invalid(node.name, `@Inject has nothing to pass to ${common.name}().`, fix);
  }
  return {
    ...common,
    ...(project.hasModifier(node, project.ts.ModifierFlags.Abstract) && { abstract: true }),
    ...readCallable(reader, callable, common, markers),
  };
}

/** The parameters and the result of a method or a function. */
export function readCallable(
  reader: Reader,
  node: ts.FunctionLikeDeclaration,
  common: Common,
  markers: readonly MarkerUse[],
): Omit<Member, keyof Pick<Member, 'kind' | 'name' | 'place' | 'markers'>> {
  const { project, types } = reader;
  const { checker } = project;
  const isProvider = markerOf(common, PROVIDES) !== undefined;
  const waiting = waitingForResult(reader, node);
  if (waiting === 'untyped' && (markerOf(common, POST_CONSTRUCT) || markerOf(common, INJECT))) {
    const message = `the type of what ${common.name}() returns does not say whether it is a promise, so it is not awaited.`;
    reader.warn(node.name!, message, 'Declare that it returns void, or make it async.');
  }
  const written = node.type && types.fromNode(node.type);
  const result = written && settledAsWritten(written);
  const settled = (): Type => (isAwaited(waiting) && checker.awaited(checker.resultOf(node))) || checker.resultOf(node);
  const provided = (): ReturnType<typeof readProvided> =>
    readProvided(
      reader,
      written ?? types.fromType(checker.resultOf(node)),
      checker.resultOf(node),
      waiting,
      common.markers,
    );
  const isPlain = waiting === 'promise' && (!written || result !== written);
  const awaited = isAwaited(waiting) && !isPlain && written ? types.fromType(settled()) : result;
  return {
    parameters: readParameters(reader, node, markers, isProvider),
    ...(node.typeParameters && { typeParameters: types.typeParameters(node.typeParameters) }),
    ...(isProvider ? provided() : isAwaited(waiting) && { async: true, ...(!isPlain && { thenable: true }) }),
    ...reader.facts((inspection) => inspection.inspectResult?.(markers, reader.inspector(settled), awaited)),
  };
}
