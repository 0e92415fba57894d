import type ts from 'typescript';
import type { AnnotationModel, SuppliedModel } from '../model/model.js';
import { withoutNullish } from '../model/type-ref.js';
import type { Entity, Type } from './compiler.js';
import type { Reader } from './reader.js';

export interface Constants {
  readonly supplied: SuppliedModel[];
  readonly annotations: AnnotationModel[];
  /** The calls that were read. Any other is misplaced. */
  readonly calls: Set<ts.Node>;
}

/** Reads the constants that `supplied()` and `annotation()` initialise. The former count only in scanned files. */
export function readConstants(
  reader: Reader,
  statements: readonly ts.Statement[],
  scanned: ReadonlySet<ts.SourceFile>,
): Constants {
  const { project, identity, finder, evaluator } = reader;
  const { ts } = project;
  const found: Constants = { supplied: [], annotations: [], calls: new Set() };
  const variables = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations]);
  for (const { name, initializer } of variables) {
    const call = initializer && project.unwrap(initializer);
    if (!call || !ts.isCallExpression(call) || !ts.isIdentifier(name)) continue;
    const callee = finder.find(call.expression);
    const symbol = callee?.origin === 'runtime' && project.symbolAt(name);
    if (!symbol) continue;
    const common = {
      id: identity.idOf(symbol),
      place: project.place(name),
      ...(call.arguments[0] && { options: evaluator.evaluate(call.arguments[0]) }),
    };
    found.calls.add(call);
    if (callee.symbol.name === 'annotation') found.annotations.push(common);
    if (callee.symbol.name === 'supplied' && scanned.has(name.getSourceFile())) {
      reader.attempt(name.parent as ts.Declaration, () =>
        found.supplied.push({ ...common, ...suppliedType(reader, call, symbol) }),
      );
    }
  }
  return found;
}

function suppliedType(
  { project: { checker }, types, supertypes }: Reader,
  call: ts.CallExpression,
  symbol: Entity,
): Pick<SuppliedModel, 'types' | 'nullable'> {
  const inferred = (): Type => checker.typeOf(checker.propertyOf(checker.typeOf(symbol), 'suppliedType') ?? symbol);
  const written = call.typeArguments?.[0];
  const { type, hasNull, hasUndefined } = withoutNullish(
    written ? types.fromNode(written) : types.fromType(inferred()),
  );
  return { types: supertypes.of(type), ...((hasNull || hasUndefined) && { nullable: true }) };
}
