import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type ts from 'typescript';
import { reachable } from '../../model/graph.js';
import { problemCode, problemText, withPlaceInText, type Problem } from '../../model/problem.js';
import type { Checker, Program, Syntax } from '../../read/compiler.js';
import { slashes } from '../../read/paths.js';
import { readText } from '../disk.js';
import {
  differences,
  firstOf,
  runnable,
  verdictOf,
  type Compiler,
  type Config,
  type Job,
  type Overlay,
  type Verdict,
} from './compiler.js';
import { syntaxOf, type Modules, type Sync } from './native-api.js';
import { nativeChecker } from './native-checker.js';
import { readNativeConfig, type NativeConfig } from './native-config.js';
import { emit, Increments, type Opened } from './native-increments.js';

const FEW = 50;
const DECLARATIONS = /\.d\.([^./]+\.)?[mc]?ts$/;

/** TypeScript 7.1 or later, which runs in a process of its own. */
export class NativeCompiler implements Compiler {
  readonly kind = 'native';
  private readonly api: Sync.API;
  private readonly syntax: Syntax;
  /** In the order of their last use. */
  private readonly opened: (Opened & { readonly snapshot: Sync.Snapshot })[] = [];
  private readonly increments = new Increments();

  constructor(
    private readonly modules: Modules,
    readonly version: string,
  ) {
    this.api = new modules.sync.API({ cwd: process.cwd() });
    this.syntax = syntaxOf(modules);
  }

  readConfig(path: string): Config {
    return readNativeConfig(this.api, path);
  }

  load(config: Config, overlay?: Overlay): Program {
    const { api, modules } = this;
    const { ModuleKind, ScriptTarget } = modules.sync;
    const program = this.open(config, overlay);
    const fileAt = (path: string): ts.SourceFile | undefined =>
      program.getSourceFile(path) as unknown as ts.SourceFile | undefined;
    let [checker, resolver] = [] as [Checker?, Sync.ModuleResolver?];
    return {
      ts: this.syntax,
      get checker(): Checker {
        return (checker ??= nativeChecker(modules, api, program.getProject().checker));
      },
      options: config.options,
      module: config.options.module ?? (ModuleKind.ESNext as number),
      currentDirectory: slashes(process.cwd()),
      fileAt,
      fileNames: () => program.getSourceFileNames(),
      sources: () =>
        program
          .getSourceFileNames()
          .filter((path) => !DECLARATIONS.test(path))
          .map((path) => fileAt(path)!),
      isExternal: this.externalIn(program, config),
      isStandard: ({ fileName }) => program.getSourceFileMetadata(fileName)!.isDefaultLibrary,
      resolveModule(specifier, folder, by) {
        resolver ??= api.createModuleResolver(config.options as Sync.RawCompilerOptions);
        return resolver.resolveModuleName(specifier, folder, by === 'import' ? ModuleKind.ESNext : ModuleKind.CommonJS)
          .resolvedModule?.resolvedFileName;
      },
      references: () =>
        [...reachable(config.references, (path) => this.readConfig(path).references)].map((configPath) => {
          const { declarationDir, outDir } = this.readConfig(configPath).options;
          return { configPath, outDir: declarationDir ?? outDir };
        }),
      readFile: readText,
      transpile: (text) =>
        api.transpileModule(text, { compilerOptions: { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022 } })
          .outputText,
      isCancellation: () => false,
    };
  }

  /** The erased sources are checked and emitted in one go. The real ones are only checked where they may say more. */
  compile({ config, edited, erased, withArguments, errors, pretty }: Job): Verdict {
    const { sync } = this.modules;
    const { options, parsed } = config as NativeConfig;
    const overlay = new Map([...edited, ...erased]);
    const program = this.open(config, overlay);
    const due = this.increments.dueIn({ config, overlay, program });
    const doubtful = withArguments.filter((path) => due?.includes(path) ?? true);
    const isClean =
      errors.length + this.check(program, options, due).length === 0 &&
      (doubtful.length === 0 || this.open(config, edited).getSemanticDiagnostics(doubtful).length === 0);
    const typeErrors = isClean ? [] : this.check(this.open(config, edited), options, due);
    const own = errors
      .filter(({ echo }) => !echo || typeErrors.length === 0)
      .map((problem) => toDiagnostic(posix.dirname(config.path), problem));
    const found = [...parsed.errors, ...own, ...typeErrors];
    const emitted =
      options.noEmit || (found.length && options.noEmitOnError)
        ? { emitSkipped: !options.noEmit, diagnostics: [] }
        : emit(program, options, due);
    const all = sync.sortAndDeduplicateDiagnostics([...found, ...emitted.diagnostics]);
    this.increments.note({ config, overlay, program }, due, all.length === 0);
    const format = pretty ? sync.formatDiagnosticsWithColorAndContext : sync.formatDiagnostics;
    return verdictOf(format(all, this.api), all.length, emitted.emitSkipped, pretty);
  }

  runner(config: Config, erased: Overlay): (path: string, isModule: boolean) => string {
    const { ModuleKind, ScriptTarget } = this.modules.sync;
    const options = runnable(config.options, ScriptTarget.ES2022 as number);
    const program = this.open({ ...config, options }, erased);
    const known = new Set<string>(program.getSourceFileNames());
    return (path, isModule) => {
      const faults = known.has(path) ? program.getSyntacticDiagnostics(path) : [];
      if (faults.length) throw new SyntaxError(this.modules.sync.formatDiagnostics(faults, this.api));
      const [output] = known.has(path) ? program.getJavaScriptEmit([path]).outputFiles.values() : [];
      const compilerOptions = {
        ...(options as Sync.RawCompilerOptions),
        module: isModule ? ModuleKind.ESNext : ModuleKind.CommonJS,
      };
      return (
        output?.text ??
        this.api.transpileModule(erased.get(path) ?? readFileSync(path, 'utf8'), { fileName: path, compilerOptions })
          .outputText
      );
    };
  }

  /** Two are kept: the project with its markers, and without them. */
  release(): void {
    for (const { snapshot } of this.opened.splice(0, this.opened.length - 2)) snapshot.dispose();
  }

  close(): void {
    this.api.close();
  }

  /** One `config` stands for one state of the disk, so a program that differs in a few texts is made from the nearest. */
  private open(config: Config, overlay: Overlay = new Map()): Sync.Program {
    const { createFileSystemLayer } = this.modules.fs;
    const [nearest] = this.opened
      .filter((one) => one.config === config)
      .map((base) => ({ base, changed: differences(base.overlay, overlay) }))
      .sort((a, b) => a.changed.length - b.changed.length);
    if (nearest?.changed.length === 0) {
      this.opened.push(...this.opened.splice(this.opened.indexOf(nearest.base), 1));
    } else if (nearest && nearest.changed.length <= FEW) {
      const { base, changed } = nearest;
      const fileSystem = createFileSystemLayer(
        changed.map((path) => [path, overlay.get(path) ?? readText(path) ?? '']),
      );
      const snapshot = base.snapshot.update({ fileSystem, fileNotifications: { changed }, ensurePrograms: true });
      this.opened.push({ snapshot, program: snapshot.getProgram(base.program.id)!, config, overlay });
    } else {
      const { fileNames: rootFiles, options, parsed } = config as NativeConfig;
      const snapshot = this.api.createSnapshot({
        createPrograms: [
          {
            rootFiles,
            compilerOptions: { ...(options as Sync.RawCompilerOptions), noEmitOnError: false },
            options: { projectReferences: parsed.projectReferences },
          },
        ],
        ...(overlay.size > 0 && { fileSystem: createFileSystemLayer([...overlay]) }),
      });
      this.opened.push({ snapshot, program: snapshot.operation.createdPrograms[0], config, overlay });
    }
    return this.opened.at(-1)!.program;
  }

  private externalIn(program: Sync.Program, { fileNames }: Config): Program['isExternal'] {
    const roots = new Set(fileNames);
    return ({ fileName }) => !roots.has(fileName) && program.getSourceFileMetadata(fileName)!.isFromExternalLibrary;
  }

  /**
   * Without `files`, it checks all. Asking for global errors would too, and an edit inside a function brings none: the
   * runtime's types refer to each `lib` that `using`, generators and `for await` need.
   */
  private check(
    program: Sync.Program,
    { noEmit, declaration, composite }: ts.CompilerOptions,
    files: readonly string[] | undefined,
  ): readonly Sync.Diagnostic[] {
    return firstOf(
      () => program.getSyntacticDiagnostics(files),
      () => (files ? [] : [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()]),
      () => program.getSemanticDiagnostics(files),
      () => (noEmit && (declaration || composite) ? program.getDeclarationDiagnostics(files) : []),
    );
  }
}

/** A problem in a library, whose source is not at hand, names its place in the text. */
function toDiagnostic(directory: string, problem: Problem): Sync.Diagnostic {
  const { place } = problem;
  const common = { code: problemCode(problem), category: 1, text: problemText(problem), pos: 0, end: 0 };
  if (!place) return common;
  const [fileName, line, character] = [posix.join(directory, place.file), place.line - 1, place.column - 1];
  const lines = readText(fileName)?.split(/(?<=\n)/) ?? [];
  const text = lines[line];
  if (text === undefined) return { ...common, text: problemText(withPlaceInText(problem)) };
  const pos = lines.slice(0, line).join('').length + character;
  return {
    ...common,
    pos,
    end: pos + place.length,
    fileName: fileName as Sync.Diagnostic['fileName'],
    startPosition: { line, character },
    endPosition: { line, character: Math.min(character + place.length, text.trimEnd().length) },
    sourceLines: [{ line, text }],
  };
}
