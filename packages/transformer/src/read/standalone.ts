import type ts from 'typescript';
import { PROVIDES } from '../model/markers.js';
import type { ClassModel, MarkerUse, Member } from '../model/model.js';
import { problemAt } from '../model/problem.js';
import { declared, nameOfId } from '../model/type-ref.js';
import type { Entity } from './compiler.js';
import { readCallable } from './members.js';
import { waitingFor } from './promises.js';
import type { Reader } from './reader.js';
import { readProvided } from './results.js';
import { summaryOf } from './summary.js';

/** Reads a function or a constant that a tag makes a provider. It becomes a class with one static member. */
export function readStandalone(reader: Reader, statement: ts.Statement): ClassModel | undefined {
  const { project, identity } = reader;
  const { ts } = project;
  if (!ts.isFunctionDeclaration(statement) && !ts.isVariableStatement(statement)) return undefined;
  const markers = reader.markersOn(statement, 'static method');
  const [first] = markers;
  if (!first) return undefined;
  const [node, ...more] = ts.isFunctionDeclaration(statement) ? [statement] : statement.declarationList.declarations;
  const symbol = node!.name && ts.isIdentifier(node!.name) ? project.symbolAt(node!.name) : undefined;
  const refusal = refusalOf(reader, markers, more.length ? undefined : symbol, node!);
  if (refusal) {
    return void reader.problems.push(
      problemAt('invalid-marker', first.place, `@${nameOfId(first.id)} does nothing here.`, refusal),
    );
  }
  const [id, name, place, summary] = [
    identity.idOf(symbol!),
    identity.nameOf(node!),
    project.place(node!.name!),
    summaryOf(ts, statement),
  ];
  const common = { kind: 'method', name, place, markers, isStatic: true, ...(summary && { summary }) } as const;
  const member = reader.attempt(node!, () => ({ ...common, ...readBody(reader, node!, common) }));
  return (
    member && {
      id,
      name,
      place,
      markers: [],
      typeParameters: [],
      types: [declared(id)],
      bases: [],
      members: [member],
      methods: [],
    }
  );
}

function refusalOf(
  { project: { ts, checker } }: Reader,
  markers: readonly MarkerUse[],
  symbol: Entity | undefined,
  node: ts.Declaration,
): string | undefined {
  if (!markers.some(({ id }) => id === PROVIDES)) return 'Outside a class it has to stand beside @Provides.';
  if (!symbol) return 'Put it on a declaration of just one name.';
  if (ts.isVariableDeclaration(node) && !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const)) {
    return 'Declare it with const.';
  }
  return checker.declarationsOf(symbol).filter(ts.isFunctionDeclaration).length > 1
    ? 'A function with overloads cannot be a provider. Call it from another.'
    : undefined;
}

/** A constant that holds a function is called as one, unless it declares its type. */
function readBody(
  reader: Reader,
  node: ts.FunctionDeclaration | ts.VariableDeclaration,
  common: Omit<Member, 'parameters'>,
): Omit<Member, 'kind' | 'name' | 'place' | 'markers'> {
  const { ts, checker } = reader.project;
  const value = ts.isFunctionDeclaration(node) ? node : !node.type && node.initializer;
  if (value && (ts.isFunctionDeclaration(value) || ts.isArrowFunction(value) || ts.isFunctionExpression(value))) {
    return { ...readCallable(reader, value, common, common.markers), standalone: 'function' };
  }
  const checked = checker.typeAt(node.name!);
  const type = node.type ? reader.types.fromNode(node.type) : reader.types.fromType(checked);
  return {
    parameters: [],
    ...readProvided(reader, type, checked, waitingFor(reader, checked), common.markers),
    standalone: 'constant',
  };
}
