import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type ts from 'typescript';
import type { Program, TypeScript } from '../../read/compiler.js';
import { toDiagnostic } from '../diagnostics.js';
import { readText } from '../disk.js';
import { eraser, erasuresIn } from '../erase.js';
import { classicProgram } from './classic-program.js';
import {
  firstOf,
  isFatal,
  runnable,
  SetupError,
  verdictOf,
  type Compiler,
  type Config,
  type Job,
  type Overlay,
  type Verdict,
} from './compiler.js';

type ClassicConfig = Config & { readonly parsed: ts.ParsedCommandLine };

interface Opened {
  readonly config: Config;
  readonly overlay: Overlay;
  readonly program: ts.Program;
  readonly host: ts.CompilerHost;
}

/** Whether an overlay only edits sources of a program, so that each import leads where it does on disk. */
const onlyEdits = (overlay: Overlay, program: ts.Program): boolean =>
  [...overlay.keys()].every((path) => program.getSourceFile(path) && existsSync(path));

const isAsOnDisk = ({ overlay }: Opened): boolean => [...overlay].every(([path, text]) => text === readText(path));

/** TypeScript 5.9 or 6, in this process. It parses only what has changed since the last build. */
export class ClassicCompiler implements Compiler {
  readonly version: string;
  private readonly parsed = new Map<string, { readonly settings: string; readonly file: ts.SourceFile }>();
  /** The last round of a watcher, which knows what is checked and emitted already. */
  private builder: ts.EmitAndSemanticDiagnosticsBuilderProgram | undefined;
  /** One `config` stands for one state of the disk, so the next program of it need not look up its imports again. */
  private last: Opened | undefined;

  constructor(
    private readonly ts: TypeScript,
    readonly kind: 'classic' | 'bundled' = 'classic',
    private readonly createHost: (options: ts.CompilerOptions) => ts.CompilerHost = ts.createCompilerHost,
  ) {
    this.version = ts.version;
  }

  readConfig(path: string): ClassicConfig {
    const { ts } = this;
    const fail = ({ messageText, file, start = 0 }: ts.Diagnostic): never => {
      const line = file ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : '';
      throw new SetupError(`${file?.fileName ?? path}${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    };
    const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: fail,
    })!;
    const fault = ts.getConfigFileParsingDiagnostics(parsed).find(isFatal);
    if (fault) fail(fault);
    const { fileNames, options, projectReferences = [], wildcardDirectories = {} } = parsed;
    // Where the project's TypeScript is newer than this one, a `lib` that this one does not know means the newest.
    if (
      this.kind === 'bundled' &&
      parsed.errors.some(({ code, messageText }) => code === 6046 && /--lib/.test(String(messageText)))
    ) {
      options.lib = [...(options.lib ?? []).filter(Boolean), 'lib.esnext.d.ts'];
    }
    return {
      path,
      parsed,
      fileNames,
      options,
      plugins: Array.isArray(options.plugins) ? options.plugins : [],
      references: projectReferences.map((reference) => ts.resolveProjectReferencePath(reference)),
      extended: (options.configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [],
      folders: Object.keys(wildcardDirectories),
    };
  }

  load(config: Config, overlay?: Overlay): Program {
    const { program, host } = this.create(config, overlay);
    return classicProgram(this.ts, program, host);
  }

  compile({ config, errors, pretty, isRepeated }: Job): Verdict {
    const { ts } = this;
    const { options } = config;
    const { last } = this;
    const { program, host } = isRepeated && last?.config === config && isAsOnDisk(last) ? last : this.create(config);
    const faults = program.getConfigFileParsingDiagnostics();
    const builder = isRepeated || options.incremental || options.composite ? this.resume(program, host) : program;
    const typeErrors = firstOf(
      () => builder.getSyntacticDiagnostics(),
      () => [...builder.getOptionsDiagnostics(), ...builder.getGlobalDiagnostics()],
      () => builder.getSemanticDiagnostics(),
      () => (options.noEmit && (options.declaration || options.composite) ? builder.getDeclarationDiagnostics() : []),
    );
    const own = errors
      .filter(({ echo }) => !echo || typeErrors.length === 0)
      .map((problem) => toDiagnostic(ts, program, posix.dirname(config.path), problem));
    const before = [eraser(ts, erasuresIn(classicProgram(ts, program, host)))];
    const emitted =
      own.length && options.noEmitOnError
        ? { emitSkipped: true, diagnostics: [] }
        : builder.emit(undefined, undefined, undefined, undefined, { before });
    const all = ts.sortAndDeduplicateDiagnostics([...faults, ...own, ...typeErrors, ...emitted.diagnostics]);
    const format = pretty ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;
    return verdictOf(format(all, host), all.length, emitted.emitSkipped, pretty);
  }

  /** The type errors of a project, as an overlay has it. */
  check(config: Config, overlay?: Overlay): ts.Diagnostic[] {
    const { program } = this.create(config, overlay);
    const { declaration, composite } = config.options;
    return [
      ...program.getSyntacticDiagnostics(),
      ...program.getSemanticDiagnostics(),
      ...(declaration || composite ? program.getDeclarationDiagnostics() : []),
    ];
  }

  runner(config: Config, erased: Overlay): (path: string, isModule: boolean) => string {
    const { ts } = this;
    const options = runnable(config.options, ts.ScriptTarget.ES2022);
    const { program, host } = this.create({ ...config, options }, erased);
    return (path, isModule) => {
      let code: string | undefined;
      const file = program.getSourceFile(path);
      const faults = file ? program.getSyntacticDiagnostics(file) : [];
      if (faults.length) throw new SyntaxError(ts.formatDiagnostics(faults, host));
      if (file) program.emit(file, (_, text) => (code = text));
      const compilerOptions = { ...options, module: isModule ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS };
      return code ?? ts.transpileModule(readFileSync(path, 'utf8'), { fileName: path, compilerOptions }).outputText;
    };
  }

  /** Only the last program is ever held. */
  release(): void {}

  close(): void {
    this.parsed.clear();
    this.builder = this.last = undefined;
  }

  /** Goes on from the last round, or from the build info on disk. */
  private resume(program: ts.Program, host: ts.CompilerHost): ts.BuilderProgram {
    const { ts } = this;
    // A builder tells a changed file by its version.
    for (const file of program.getSourceFiles()) {
      (file as { version?: string }).version ??= ts.sys.createHash!(file.text);
    }
    const last = this.builder ?? ts.readBuilderProgram(program.getCompilerOptions(), host);
    const faults = program.getConfigFileParsingDiagnostics();
    return (this.builder = ts.createEmitAndSemanticDiagnosticsBuilderProgram(program, host, last, faults));
  }

  private create(config: Config, overlay: Overlay = new Map()): Opened {
    const { ts, last } = this;
    const { fileNames: rootNames, options, parsed } = config as ClassicConfig;
    const host = this.createHost(options);
    const [parse, read, exists] = [host.getSourceFile, host.readFile, host.fileExists];
    // `migrate` checks with a project's own compiler, even one that is too old to have this.
    host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
    host.fileExists = (path): boolean => overlay.has(path) || exists(path);
    host.readFile = (path): string | undefined => overlay.get(path) ?? read(path);
    host.getSourceFile = (path, format, ...rest): ts.SourceFile | undefined => {
      const known = this.parsed.get(path);
      const settings = JSON.stringify([
        format,
        options.moduleDetection,
        options.jsx,
        options.strict,
        options.alwaysStrict,
      ]);
      const file =
        known?.settings === settings && known.file.text === host.readFile(path)
          ? known.file
          : parse(path, format, ...rest);
      if (file) this.parsed.set(path, { settings, file });
      return file;
    };
    // After `ts-patch install`, `createProgram` would run the plugin, which writes.
    const createProgram =
      (ts as { originalCreateProgram?: typeof ts.createProgram }).originalCreateProgram ?? ts.createProgram;
    const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(parsed);
    const program = createProgram({
      rootNames,
      options,
      host,
      configFileParsingDiagnostics,
      projectReferences: parsed.projectReferences ?? [],
      ...(last?.config === config && onlyEdits(overlay, last.program) && { oldProgram: last.program }),
    });
    const opened = { config, overlay, program, host };
    this.last = onlyEdits(overlay, program) ? opened : undefined;
    return opened;
  }
}
