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

/**
 * Reads a member if it has a marker or `isWanted`. Of an overloaded method the implementation carries the markers,
 * but only the overloads can be called.
 */
export function readMember(
  reader: Reader,
  node: ts.ClassElement,
  isWanted: (name: string, kind: Member['kind'], definite: boolean) => boolean,
  classMarkers: readonly MarkerUse[],
): Member | undefined {
  const { project } = reader;
  const { ts, checker } = project;
  const kind = ts.isPropertyDeclaration(node)
    ? 'field'
    : ts.isSetAccessor(node)
      ? 'setter'
      : ts.isMethodDeclaration(node)
        ? 'method'
        : undefined;
  if (!kind) return undefined;
  const declaration = node as ts.PropertyDeclaration | ts.SetAccessorDeclaration | ts.MethodDeclaration;
  const isStatic = project.hasModifier(node, ts.ModifierFlags.Static);
  const markers = reader.markersOn(declaration, isStatic ? `static ${kind}` : kind);
  const name = memberName(reader, node);
  const definite = ts.isPropertyDeclaration(node) && node.exclamationToken !== undefined;
  if (markers.length === 0 && (isStatic || !isWanted(name ?? '', kind, definite))) return undefined;
  if (name === undefined) {
    const what = markers[0] ? `@${nameOfId(markers[0].id)}` : 'autowire';
    const fix = ts.isPrivateIdentifier(declaration.name)
      ? 'Declare it `private` instead, or take it in the constructor.'
      : 'Give it a plain name.';
    if (markers[0] || definite)
      reader.invalid(declaration.name, `${what} cannot reach ${declaration.name.getText()} from generated code.`, fix);
    return undefined;
  }
  const summary = markers.length ? summaryOf(ts, node) : '';
  const common = {
    name,
    markers,
    place: project.place(declaration.name),
    ...(isStatic && { isStatic }),
    ...(summary && { summary }),
    ...(project.hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier) && { hidden: true }),
  };
  if (ts.isPropertyDeclaration(declaration)) {
    const readonly = project.hasModifier(node, ts.ModifierFlags.Readonly);
    return {
      kind,
      ...common,
      parameters: [readParameter(reader, declaration, markers)],
      ...(readonly && { readonly }),
      ...(definite && { definite }),
    };
  }
  if (ts.isSetAccessor(declaration))
    return {
      kind,
      ...common,
      parameters: readParameters(reader, declaration, markers).map((one) => ({ ...one, name })),
    };
  const overloads = checker.getSymbolAtLocation(declaration.name)?.declarations?.filter(ts.isMethodDeclaration) ?? [];
  const callable = overloads.length > 1 ? overloads.findLast((one) => !one.body)! : declaration;
  if (declaration !== (overloads.find((one) => one.body) ?? callable)) return undefined;
  const checked = (): ts.Type => checker.getSignatureFromDeclaration(callable)!.getReturnType();
  const isProvider = markerOf(common, PROVIDES) !== undefined;
  const saysAsync = project.hasModifier(node, ts.ModifierFlags.Async) && !declaration.asteriskToken;
  // Inferring a result means checking the method's body, which is spared where the answer is plain.
  const returned = callable.type
    ? reader.types.fromNode(callable.type)
    : saysAsync && !isProvider
      ? undefined
      : reader.types.fromType(checked());
  const async = saysAsync || (returned !== undefined && awaited(returned) !== returned);
  const settled = (): ts.Type => (async ? (checker.getAwaitedType(checked()) ?? checked()) : checked());
  if (markerOf(common, INJECT) && declaration.parameters.length === 0) {
    reader.invalid(
      declaration.name,
      `@Inject has nothing to pass to ${name}().`,
      'Give it parameters, or mark it @PostConstruct.',
    );
  }
  return {
    kind,
    ...common,
    parameters: readParameters(reader, callable, [...markers, ...classMarkers]),
    ...(project.hasModifier(node, ts.ModifierFlags.Abstract) && { abstract: true }),
    ...(callable.typeParameters && { typeParameters: reader.types.typeParameters(callable.typeParameters) }),
    ...(async && { async }),
    ...(isProvider && { result: readResult(reader, awaited(returned!), settled(), markers) }),
    ...reader.facts((inspection) =>
      inspection.inspectResult?.(
        [...markers, ...classMarkers],
        reader.inspector(settled),
        returned && awaited(returned),
      ),
    ),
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
    !/^(__@|#|__#)/.test(name) &&
    !(node && reader.project.hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier));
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
