import type ts from 'typescript';
import type { ImportGraph } from './import-graph.js';
import type { MarkerFinder } from './markers.js';
import type { Project } from './project.js';
import { findAll } from './syntax.js';

/**
 * Whether a marker has to stay for the sake of `design:paramtypes`, which TypeScript writes only where it sees a
 * decorator. It goes all the same if that metadata would name a class before it exists.
 */
export function carriesMetadata(
  project: Project,
  finder: MarkerFinder,
  graph: ImportGraph,
  marker: ts.Decorator,
): boolean {
  const {
    ts,
    checker,
    program: { options },
  } = project;
  if (!options.emitDecoratorMetadata || !options.experimentalDecorators) return false;
  const holder = marker.parent;
  const signature = ts.isClassDeclaration(holder) ? holder.members.find(ts.isConstructorDeclaration) : holder;
  const parameters = signature && ts.isFunctionLike(signature) ? signature.parameters : [];
  const decorators = [holder, ...parameters].flatMap((node) =>
    [...((node as ts.HasModifiers).modifiers ?? [])].filter(ts.isDecorator),
  );
  if (parameters.length === 0 || decorators.some(({ expression }) => !finder.find(expression))) return false;
  // An annotation that is not called would take the place of its class.
  const canRun = ({ expression }: ts.Decorator): boolean =>
    ts.isCallExpression(expression) || finder.find(expression)!.origin === 'runtime';
  if (decorators.find(canRun) !== marker) return false;

  const file = holder.getSourceFile();
  const types = [...parameters, signature as ts.SignatureDeclaration].flatMap(({ type }) =>
    type ? findAll(ts, type, ts.isTypeReferenceNode, ts.isTypeReferenceNode) : [],
  );
  return types.every(({ typeName }) => {
    const symbol = project.symbolAt(typeName);
    const value = symbol && checker.valueDeclarationOf(symbol);
    return (
      !value ||
      (value.getSourceFile() === file ? value.pos <= holder.pos : !graph.mayBeCycle(file, value.getSourceFile()))
    );
  });
}
