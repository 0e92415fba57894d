import type ts from 'typescript';
import { typeKey, union, type TypeRef } from '../model/type-ref.js';
import type { Project } from './project.js';

const MAX_MEMBERS = 24;

/**
 * An object type or a plain function type. With no declaration to go by, its structure is its identity. `inner` reads
 * the types in it.
 */
export function readAnonymous(project: Project, type: ts.Type, inner: (part: ts.Type) => TypeRef): TypeRef | undefined {
  const { ts, checker } = project;
  if (!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous)) {
    return undefined;
  }
  const members = [...type.getProperties()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const [call, overload] = type.getCallSignatures();
  const isPlain = !overload && !type.getConstructSignatures().length && !checker.getIndexInfosOfType(type).length;
  if (!isPlain || members.length > MAX_MEMBERS || members.some(({ name }) => name.startsWith('__@'))) return undefined;

  const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0;
  const typeOf = (symbol: ts.Symbol): TypeRef => {
    const member = inner(checker.getTypeOfSymbol(symbol));
    // A `?` says it already, and under exactOptionalPropertyTypes saying it twice means something else.
    return isOptional(symbol) && member.kind === 'union'
      ? union(member.args.filter((part) => typeKey(part) !== 'undefined'))
      : member;
  };
  if (call) return members.length || call.typeParameters ? undefined : functionType(call, typeOf, inner);
  const parts = members.map((member, index) => {
    const name = /^[a-z_$][\w$]*$/i.test(member.name) ? member.name : JSON.stringify(member.name);
    return `${index ? '; ' : '{ '}${name}${isOptional(member) ? '?' : ''}: `;
  });
  return { kind: 'anonymous', parts: [...parts, members.length ? ' }' : '{}'], args: members.map(typeOf) };
}

function functionType(
  call: ts.Signature,
  typeOf: (parameter: ts.Symbol) => TypeRef,
  inner: (part: ts.Type) => TypeRef,
): TypeRef {
  const parts = call.parameters.map(({ valueDeclaration }, index) => {
    const { dotDotDotToken, questionToken, initializer } = (valueDeclaration ?? {}) as Partial<ts.ParameterDeclaration>;
    return `${index ? ', ' : '('}${dotDotDotToken ? '...' : ''}arg${index}${questionToken || initializer ? '?' : ''}: `;
  });
  return {
    kind: 'anonymous',
    parts: [...parts, parts.length ? ') => ' : '() => ', ''],
    args: [...call.parameters.map(typeOf), inner(call.getReturnType())],
  };
}

/** A type that is known by its text alone. The paths in that differ from machine to machine, so they are left out. */
export function readOpaque({ ts, checker }: Project, type: ts.Type): TypeRef {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return { kind: 'opaque', text: text.replace(/import\("[^"]*"[^)]*\)/g, 'import()') };
}
