import type ts from 'typescript';
import { partsOf } from '../model/constant.js';
import { INJECT, markerOf, PROVIDES } from '../model/markers.js';
import type { MarkerUse, Member, Result } from '../model/model.js';
import { argumentsOf, nameOfId, PROMISE, union, withoutNullish, type TypeRef } from '../model/type-ref.js';
import { readParameter, readParameters } from './parameters.js';
import type { Reader } from './reader.js';
import { summaryOf } from './summary.js';

const PROMISES = [PROMISE, 'global#PromiseLike'];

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
  const definite = ts.isPropertyDeclaration(node) && node.exclamationToken !== undefined;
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

/**
 * Of an overloaded method the implementation carries the markers, but only the overloads can be called. This gives
 * the last overload for the implementation, and nothing for the others.
 */
function callableOf(
  { project: { ts, checker } }: Reader,
  node: ts.MethodDeclaration,
): ts.MethodDeclaration | undefined {
  const overloads = checker.getSymbolAtLocation(node.name)?.declarations?.filter(ts.isMethodDeclaration) ?? [];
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
  if (!callable) return undefined;
  const { project, types } = reader;
  const { ts, checker } = project;
  const checked = (): ts.Type => checker.getSignatureFromDeclaration(callable)!.getReturnType();
  const isProvider = markerOf(common, PROVIDES) !== undefined;
  const saysAsync = project.hasModifier(node, ts.ModifierFlags.Async) && !node.asteriskToken;
  let returned = callable.type && types.fromNode(callable.type);
  // Inferring a result means checking the method's body, which is spared where the answer is plain.
  if (isProvider || !saysAsync) returned ??= types.fromType(checked());
  const result = returned && awaited(returned);
  const async = saysAsync || result !== returned;
  const settled = (): ts.Type => (async ? (checker.getAwaitedType(checked()) ?? checked()) : checked());
  if (markerOf(common, INJECT) && node.parameters.length === 0) {
    const fix = 'Give it parameters, or mark it @PostConstruct.';
    reader.invalid(node.name, `@Inject has nothing to pass to ${common.name}().`, fix);
  }
  return {
    ...common,
    parameters: readParameters(reader, callable, markers),
    ...(project.hasModifier(node, ts.ModifierFlags.Abstract) && { abstract: true }),
    ...(callable.typeParameters && { typeParameters: types.typeParameters(callable.typeParameters) }),
    ...(async && { async }),
    ...(isProvider && { result: readResult(reader, result!, settled(), common.markers) }),
    ...reader.facts((inspection) => inspection.inspectResult?.(markers, reader.inspector(settled), result)),
  };
}

export function returnsPromise({ project: { checker } }: Reader, method: ts.Symbol): boolean {
  const results = checker
    .getTypeOfSymbol(method)
    .getCallSignatures()
    .map((signature) => signature.getReturnType());
  return results
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .some((type) => /^Promise(Like)?$/.test(type.getSymbol()?.name ?? ''));
}

/** Gives the very same object if the type holds no promise. */
function awaited(type: TypeRef): TypeRef {
  const members = type.kind === 'union' ? type.args : [type];
  const settled = members.map((member) => argumentsOf(member, ...PROMISES)?.[0] ?? member);
  return settled.some((member, index) => member !== members[index]) ? union(settled) : type;
}

function readResult(reader: Reader, returned: TypeRef, checked: ts.Type, markers: readonly MarkerUse[]): Result {
  const { ts, checker } = reader.project;
  const { type, hasNull, hasUndefined } = withoutNullish(returned);
  const named = new Set(markers.flatMap(({ args }) => partsOf(args)));
  const signaturesOf = (member: ts.Symbol): readonly ts.Signature[] =>
    checker.getTypeOfSymbol(member).getCallSignatures();
  const isPublic = ({ name, valueDeclaration: node }: ts.Symbol): boolean =>
    !/^(__@|#|__#)/.test(name) && !(node && reader.project.isHidden(node));
  const isStandard = ({ declarations }: ts.Symbol): boolean =>
    declarations?.[0] !== undefined &&
    reader.project.program.isSourceFileDefaultLibrary(declarations[0].getSourceFile());
  const methods = checked
    .getNonNullableType()
    .getProperties()
    .filter(isPublic)
    .filter((member) =>
      named.has(member.name)
        ? signaturesOf(member).length > 0
        : !isStandard(member) &&
          (member.flags & ts.SymbolFlags.Method ||
            (reader.infersMethods && member.flags & ts.SymbolFlags.Property && signaturesOf(member).length > 0)),
    );

  return {
    types: reader.types.withSupertypes(type),
    ...((hasNull || hasUndefined) && { nullable: true }),
    methods: methods.map(({ name }) => name).sort(),
    asyncMethods: methods
      .filter((member) => (reader.infersMethods || named.has(member.name)) && returnsPromise(reader, member))
      .map(({ name }) => name)
      .sort(),
  };
}
