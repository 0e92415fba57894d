// What the source shows will not have the effect that it seems to have.
import type ts from 'typescript';
import { entriesOf } from '../model/constant.js';
import { markerOf, PROVIDES } from '../model/markers.js';
import type { ClassModel, Member } from '../model/model.js';
import { problemAt } from '../model/problem.js';
import { idOfType, nameOfId } from '../model/type-ref.js';
import type { Reader } from './reader.js';
import { findAll } from './syntax.js';

function declarationOf({ project: { ts, checker }, identity }: Reader, { id }: ClassModel): ts.ClassLikeDeclaration {
  const all = checker.declarationsOf(identity.symbols.get(id)!);
  // A provider outside any class has its function or constant here.
  return all.find(ts.isClassLike) ?? (all.at(-1) as ts.ClassLikeDeclaration);
}

/** Reports the markers in a mixin that no class is seen to extend. A declared result hides the class behind it. */
export function reportHiddenMixins(reader: Reader, classes: readonly ClassModel[], isLibrary: boolean): void {
  const { ts } = reader.project;
  const used = new Set(
    classes.flatMap(({ bases, members }) => [...bases, ...members.map(({ result }) => result?.types[0])]).map(idOfType),
  );
  for (const found of classes.filter(({ id }) => /@\d+$/.test(id) && !used.has(id))) {
    const maker = ts.findAncestor(declarationOf(reader, found), ts.isFunctionLike);
    const [marker] = found.members.flatMap(({ markers }) => markers).filter(({ origin }) => origin === 'runtime');
    if (!maker || !marker) continue;
    const name = `@${nameOfId(marker.id)}`;
    const isExtended = (): boolean => isCalledInBase(reader, maker, classes);
    if (isExtended()) {
      const message = `${name} does nothing here, because the type that this mixin returns hides its class.`;
      reader.problems.push(
        problemAt('invalid-marker', marker.place, message, "Let the function's result be inferred, with no cast."),
      );
    } else if (isLibrary) {
      const message = `${name} will not reach an app that uses this mixin, since declaration files do not keep its class.`;
      reader.problems.push({
        ...problemAt('invalid-marker', marker.place, message, 'Export a class that extends it.'),
        warning: true,
      });
    }
  }
}

/** Whether a function is named in what some class extends, perhaps by way of constants and other functions. */
function isCalledInBase(reader: Reader, maker: ts.Node, classes: readonly ClassModel[]): boolean {
  const { project } = reader;
  const { ts, checker } = project;
  const clauses = classes
    .filter(({ unscanned }) => !unscanned)
    .flatMap((found) => [...(declarationOf(reader, found).heritageClauses ?? [])]);
  const found = new Set<ts.Node>(clauses.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword));
  for (const node of found) {
    if (
      node === maker ||
      (ts.isVariableDeclaration(node) && node.initializer && project.unwrap(node.initializer) === maker)
    ) {
      return true;
    }
    for (const name of findAll(ts, node, ts.isIdentifier, ts.isClassElement)) {
      const symbol = project.symbolAt(name);
      const targets =
        symbol && symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable)
          ? checker.declarationsOf(symbol)
          : [];
      for (const target of targets) if (project.owns(target.getSourceFile())) found.add(target);
    }
  }
  return false;
}

/** Warns where a class with providers calls one, which makes a second instance that the container knows nothing of. */
export function reportProviderCalls(reader: Reader, classes: readonly ClassModel[]): void {
  const { project } = reader;
  const { ts, checker } = project;
  const isShared = (member: Member): boolean => {
    const marker = markerOf(member, PROVIDES);
    return marker !== undefined && entriesOf(marker.args[0]).get('scope') !== 'transient';
  };
  const holders = classes.filter(
    ({ unscanned, members }) => !unscanned && members.some((member) => markerOf(member, PROVIDES)),
  );
  const providers = classes.flatMap(({ members }) => members.filter(isShared));
  const names = new Set(providers.map(({ name }) => name));
  for (const { expression: callee } of holders.flatMap((found) =>
    findAll(ts, declarationOf(reader, found), ts.isCallExpression),
  )) {
    const isMember = ts.isPropertyAccessExpression(callee);
    const name = (isMember ? callee.name : callee).getText();
    if (!names.has(name) || (isMember && callee.expression.kind === ts.SyntaxKind.SuperKeyword)) continue;
    const symbol = project.symbolAt(callee);
    const places = symbol
      ? checker
          .declarationsOf(symbol)
          .map((node) => JSON.stringify(project.place(ts.getNameOfDeclaration(node) ?? node)))
      : [];
    if (!providers.some(({ place }) => places.includes(JSON.stringify(place)))) continue;
    const message = `this calls the provider ${name} directly, so its result is not the container's instance.`;
    reader.warn(callee, message, 'Take that component as a parameter instead.');
  }
}
