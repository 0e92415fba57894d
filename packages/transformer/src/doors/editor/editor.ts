import { posix } from 'node:path';
import type ts from 'typescript';
import type { Place } from '../../model/model.js';
import type { Problem } from '../../model/problem.js';
import type { TypeScript } from '../../read/compiler.js';
import { explain, providersOf } from '../../resolve/explain.js';
import { argumentsOfNode, type Argument } from '../../resolve/plan.js';
import { ClassicCompiler } from '../../build/compilers/classic.js';
import { classicProgram } from '../../build/compilers/classic-program.js';
import { toDiagnostic } from '../../build/diagnostics.js';
import { generate, type Build } from '../../build/generate.js';
import { pluginEntry } from '../../build/tsconfig.js';

/** The language-service plugin. It works on the editor's unsaved text, and writes nothing. */
export function editorPlugin(ts: TypeScript): ts.server.PluginModule {
  return { create: (info) => decorate(info.languageService, viewsOf(ts, info)) };
}

/** The build of one program, in the editor's terms. */
class View {
  constructor(
    private readonly ts: TypeScript,
    private readonly program: ts.Program,
    private readonly build: Build,
  ) {}

  diagnostics(isWanted: (problem: Problem) => boolean): ts.Diagnostic[] {
    const { directory, problems } = this.build;
    return problems.filter(isWanted).map((problem) => toDiagnostic(this.ts, this.program, directory, problem));
  }

  /** What the parameter or field that is declared at a position receives, in each component that has it. */
  argumentsAt(fileName: string, position: number): Argument[] {
    const source = this.program.getSourceFile(fileName);
    if (!source) return [];
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    const isHere = ({ parameter }: Argument): boolean =>
      parameter?.place.line === line + 1 &&
      character + 1 >= parameter.place.column &&
      character + 1 <= parameter.place.column + parameter.place.length &&
      this.locate(parameter.place)?.fileName === source.fileName;
    return this.build.containers.flatMap(({ plan }) => plan.nodes.flatMap(argumentsOfNode)).filter(isHere);
  }

  /** The components that are injected at a position, if anything is. */
  providersAt(fileName: string, position: number): ts.DefinitionInfoAndBoundSpan | undefined {
    const { classElement: kind, unknown: containerKind } = this.ts.ScriptElementKind;
    const found = this.argumentsAt(fileName, position);
    const providers = new Set(found.flatMap(({ input }) => providersOf(input)));
    const definitions = [...providers].flatMap(({ component, label: name }) => {
      const target = this.locate(component.place);
      return target ? [{ ...target, name, kind, containerKind, containerName: '' }] : [];
    });
    return definitions.length ? { definitions, textSpan: this.locate(found[0]!.site.place)!.textSpan } : undefined;
  }

  private locate({ file, line, column, length }: Place): ts.DocumentSpan | undefined {
    const source = this.program.getSourceFile(posix.join(this.build.directory, file));
    const lineStart = source?.getLineStarts()[line - 1];
    if (!source || lineStart === undefined) return undefined;
    return { fileName: source.fileName, textSpan: { start: lineStart + column - 1, length } };
  }
}

/** Gives the view of the editor's current program. A build that fails is logged, and not tried again. */
function viewsOf(ts: TypeScript, { languageService, project }: ts.server.PluginCreateInfo): () => View | undefined {
  const compiler = new ClassicCompiler(ts);
  const views = new WeakMap<ts.Program, View | undefined>();
  return () => {
    const program = languageService.getProgram();
    if (program && !views.has(program)) {
      views.set(program, undefined);
      try {
        views.set(
          program,
          new View(
            ts,
            program,
            generate(
              classicProgram(ts, program, ts.sys),
              pluginEntry(program.getCompilerOptions() as object),
              compiler,
            ),
          ),
        );
      } catch (error) {
        if (error instanceof ts.OperationCanceledException) views.delete(program);
        else project.projectService.logger.info(`Prewire failed: ${(error as Error).stack}`);
      }
    }
    return program && views.get(program);
  };
}

function decorate(service: ts.LanguageService, view: () => View | undefined): ts.LanguageService {
  return {
    ...service,

    getSemanticDiagnostics(fileName) {
      const own = view()?.diagnostics(({ echo }) => !echo) ?? [];
      return [...service.getSemanticDiagnostics(fileName), ...own.filter(({ file }) => file?.fileName === fileName)];
    },

    getCompilerOptionsDiagnostics() {
      const own = view()?.diagnostics(() => true) ?? [];
      return [
        ...service.getCompilerOptionsDiagnostics(),
        ...own.filter(({ file }) => !file || file.fileName.endsWith('.json')),
      ];
    },

    getQuickInfoAtPosition(fileName, position, ...rest) {
      const info = service.getQuickInfoAtPosition(fileName, position, ...rest);
      const found = view()?.argumentsAt(fileName, position) ?? [];
      if (!info || found.length === 0) return info;
      const { documentation = [] } = info;
      const lines = new Set(found.map(({ input }) => `Prewire injects ${explain(input)}.`));
      const text = (documentation.length ? '\n\n' : '') + [...lines].join('\n\n');
      return { ...info, documentation: [...documentation, { kind: 'text', text }] };
    },

    getDefinitionAndBoundSpan: (fileName, position) =>
      view()?.providersAt(fileName, position) ?? service.getDefinitionAndBoundSpan(fileName, position),

    getDefinitionAtPosition: (fileName, position, ...rest) =>
      view()?.providersAt(fileName, position)?.definitions ??
      service.getDefinitionAtPosition(fileName, position, ...rest),
  };
}
