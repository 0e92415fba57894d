import { posix } from 'node:path';
import type ts from 'typescript';
import type { Place } from '../model/model.js';
import type { TypeScript } from '../read/project.js';
import { explain, providersOf } from '../resolve/explain.js';
import { argumentsOfNode, type Argument } from '../resolve/plan.js';
import { toDiagnostic } from './diagnostics.js';
import { generate, type Build } from './generate.js';
import { pluginEntry } from './tsconfig.js';

/** The language-service plugin. It works on the editor's unsaved text, and writes nothing. */
export function editorPlugin(ts: TypeScript): ts.server.PluginModule {
  return { create: (info) => decorate(ts, info) };
}

function decorate(
  ts: TypeScript,
  { languageService: service, project }: ts.server.PluginCreateInfo,
): ts.LanguageService {
  const builds = new WeakMap<ts.Program, Build | undefined>();
  const current = (): { program: ts.Program; build: Build } | undefined => {
    const program = service.getProgram();
    if (program && !builds.has(program)) {
      builds.set(program, undefined);
      try {
        builds.set(program, generate(ts, program, ts.sys, pluginEntry(program.getCompilerOptions())));
      } catch (error) {
        if (error instanceof ts.OperationCanceledException) builds.delete(program);
        else project.projectService.logger.info(`Prewire failed: ${(error as Error).stack}`);
      }
    }
    const build = program && builds.get(program);
    return build && { program, build };
  };
  const locate = ({ file, line, column, length }: Place): { fileName: string; textSpan: ts.TextSpan } | undefined => {
    const { program, build } = current()!;
    const source = program.getSourceFile(posix.join(build.directory, file));
    const lineStart = source?.getLineStarts()[line - 1];
    return source && lineStart !== undefined
      ? { fileName: source.fileName, textSpan: { start: lineStart + column - 1, length } }
      : undefined;
  };
  /** What the parameter or field that is declared at a position receives, in each component that has it. */
  const argumentsAt = (fileName: string, position: number): Argument[] => {
    const found = current();
    const source = found?.program.getSourceFile(fileName);
    if (!found || !source) return [];
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    const isHere = ({ parameter }: Argument): boolean =>
      parameter?.place.line === line + 1 &&
      character + 1 >= parameter.place.column &&
      character + 1 <= parameter.place.column + parameter.place.length &&
      locate(parameter.place)?.fileName === source.fileName;
    return found.build.containers.flatMap(({ plan }) => plan.nodes.flatMap(argumentsOfNode)).filter(isHere);
  };

  const added: Partial<ts.LanguageService> = {
    getSemanticDiagnostics(fileName) {
      const found = current();
      const own =
        found?.build.problems
          .filter(({ echo }) => !echo)
          .map((problem) => toDiagnostic(ts, found.program, found.build.directory, problem)) ?? [];
      return [...service.getSemanticDiagnostics(fileName), ...own.filter(({ file }) => file?.fileName === fileName)];
    },
    getCompilerOptionsDiagnostics() {
      const found = current();
      const own =
        found?.build.problems.map((problem) => toDiagnostic(ts, found.program, found.build.directory, problem)) ?? [];
      return [
        ...service.getCompilerOptionsDiagnostics(),
        ...own.filter(({ file }) => !file || file.fileName.endsWith('.json')),
      ];
    },
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const info = service.getQuickInfoAtPosition(fileName, position, ...rest);
      const lines = [
        ...new Set(argumentsAt(fileName, position).map(({ input }) => `Prewire injects ${explain(input)}.`)),
      ];
      if (!info || lines.length === 0) return info;
      const { documentation = [] } = info;
      return {
        ...info,
        documentation: [
          ...documentation,
          { kind: 'text', text: (documentation.length ? '\n\n' : '') + lines.join('\n\n') },
        ],
      };
    },
    getDefinitionAndBoundSpan(fileName, position) {
      const found = argumentsAt(fileName, position);
      const definitions = [...new Set(found.flatMap(({ input }) => providersOf(input)))].flatMap(
        ({ component: { place }, label }) => {
          const target = locate(place);
          return target
            ? [
                {
                  ...target,
                  name: label,
                  kind: ts.ScriptElementKind.classElement,
                  containerKind: ts.ScriptElementKind.unknown,
                  containerName: '',
                },
              ]
            : [];
        },
      );
      return definitions.length
        ? { definitions, textSpan: locate(found[0]!.site.place)!.textSpan }
        : service.getDefinitionAndBoundSpan(fileName, position);
    },
    getDefinitionAtPosition: (fileName, position, ...rest) =>
      argumentsAt(fileName, position).length
        ? added.getDefinitionAndBoundSpan!(fileName, position)?.definitions
        : service.getDefinitionAtPosition(fileName, position, ...rest),
  };
  return { ...service, ...added };
}
