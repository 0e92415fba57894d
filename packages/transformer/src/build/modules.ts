import { posix } from 'node:path';
import { emitClassIndex } from '../emit/class-index.js';
import { emitContainer } from '../emit/container.js';
import { usesScopes } from '../emit/signature.js';
import { partPath, SourceFile } from '../emit/source-file.js';
import type { Extension, GeneratedFile } from '../extension/extension.js';
import type { Model } from '../model/model.js';
import type { ModuleStyle } from '../model/module-style.js';
import { invalidOption } from '../model/options.js';
import { isError, type Problem } from '../model/problem.js';
import { readModuleStyle } from '../read/module-style.js';
import type { Project } from '../read/project.js';
import type { Planned } from './containers.js';
import { beside } from './layout.js';

const hasScopes = ({ plan, parent }: Planned): boolean =>
  usesScopes(plan) || (parent !== undefined && hasScopes(parent));

/** Writes the text of every generated module. `withOthers` adds the problems that are known so far, and sorts them. */
export function emitModules(
  project: Project,
  model: Model,
  containers: readonly Planned[],
  extensions: readonly Extension[],
  withOthers: (problems: readonly Problem[]) => Problem[],
): { files: GeneratedFile[]; problems: Problem[] } {
  const styles = containers.map(({ layout }) => readModuleStyle(project, layout.output, model));
  const problems = withOthers(
    containers.flatMap((container, index) => formatProblems(project, container, styles[index]!)),
  );
  const errors = problems.filter(isError);
  const files = containers.flatMap(({ layout: { output }, plan, parent, atStart, context }, index): GeneratedFile[] => {
    const style = styles[index]!;
    if (style.rejectsImports) return [];
    const createFile = (name: string, reserved?: readonly string[]): SourceFile =>
      new SourceFile(context.moduleNamed(name), style, model.declarations, reserved);
    const createPart = (feature: string, reserved?: readonly string[]): SourceFile =>
      new SourceFile(partPath(output, feature), style, model.declarations, reserved);
    const above = parent && { output: parent.layout.output, hasScopes: hasScopes(parent) };
    const classIndex = beside(output, 'class-index');
    return [
      {
        path: output,
        text: emitContainer({
          plan,
          options: context.options,
          output,
          style,
          extensions,
          parent: above,
          atStart,
          errors,
        }),
      },
      ...(index === 0 ? [{ path: classIndex, text: emitClassIndex(model, classIndex, style, errors) }] : []),
      ...extensions.flatMap(
        (extension) => extension.emit?.(plan, { ...context, errors, createFile, createPart }) ?? [],
      ),
    ];
  });
  // A feature that is not in use clears its file away, and a container may have that very path.
  const kept = new Set(files.filter(({ text }) => text !== undefined).map(({ path }) => path));
  return { files: files.filter(({ path, text }) => text !== undefined || !kept.has(path)), problems };
}

/** An output whose module format cannot hold the imports that it needs. */
function formatProblems(project: Project, { layout: { output }, plan }: Planned, style: ModuleStyle): Problem[] {
  const fix = `Make the package "type": "module", or set 'output' to "${output.replace(/\.[mc]?ts$/, '.mts')}".`;
  if (style.rejectsImports) {
    return [
      invalidOption('transform', `${output} would be CommonJS, where verbatimModuleSyntax allows no imports.`, fix),
    ];
  }
  if (!style.commonJs || style.requiresModules) return [];
  const files = plan.components.flatMap(
    ({ recipe }) => ('class' in recipe && plan.model.declarations[recipe.class.id]?.asValue?.file) || [],
  );
  const module = files.find((file) => project.isModule(posix.join(project.directory, file)));
  return module
    ? [
        invalidOption(
          'transform',
          `${output} would be CommonJS, which cannot import the ES module ${module} under this 'module' setting.`,
          fix,
        ),
      ]
    : [];
}
