import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type ts from 'typescript';
import type { Program, TypeScript } from '../../read/compiler.js';
import { toDiagnostic } from '../diagnostics.js';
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

/** TypeScript 5.9 or 6, in this process. It parses only what has changed since the last build. */
export class ClassicCompiler implements Compiler {
  readonly version: string;
  private readonly parsed = new Map<string, { readonly settings: string; readonly file: ts.SourceFile }>();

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

  compile({ config, errors, pretty }: Job): Verdict {
    const { ts } = this;
    const { options } = config;
    const { program, host } = this.create(config);
    const isIncremental = options.incremental || options.composite;
    const faults = program.getConfigFileParsingDiagnostics();
    const builder = isIncremental
      ? ts.createEmitAndSemanticDiagnosticsBuilderProgram(program, host, ts.readBuilderProgram(options, host), faults)
      : program;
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

  release(): void {}

  close(): void {
    this.parsed.clear();
  }

  private create(config: Config, overlay?: Overlay): { program: ts.Program; host: ts.CompilerHost } {
    const { ts } = this;
    const { fileNames: rootNames, options, parsed } = config as ClassicConfig;
    const host = this.createHost(options);
    const [parse, read] = [host.getSourceFile, host.readFile];
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.readFile = (path): string | undefined => overlay?.get(path) ?? read(path);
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
      // An incremental build tells a changed file by its version.
      if (file && (options.incremental || options.composite)) {
        (file as { version?: string }).version ??= ts.sys.createHash!(file.text);
      }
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
    });
    return { program, host };
  }
}
