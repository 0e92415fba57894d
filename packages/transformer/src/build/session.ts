import { existsSync, statSync } from 'node:fs';
import type ts from 'typescript';
import type { Problem } from '../model/problem.js';
import { classicProgram } from './compilers/classic.js';
import { generate, type Build } from './generate.js';
import { isGenerated, writeFiles } from './output.js';
import { loadCompiler, pluginEntry, readConfig, withSources, type Compiler } from './tsconfig.js';

/** Builds a project without a patched compiler, again and again, parsing only what has changed. */
export class Session {
  readonly compiler: Compiler;
  private readonly parsed = new Map<string, ts.SourceFile>();
  private settings = '';
  /** The state of the last build. */
  last:
    { readonly program: ts.Program; readonly host: ts.CompilerHost; readonly config: ts.ParsedCommandLine } | undefined;

  readonly configPath: string;

  constructor(configPath: string) {
    this.compiler = loadCompiler(configPath);
    this.configPath = withSources(this.compiler.ts, configPath);
  }

  /** Works out the generated files, and writes nothing. */
  build(): Build {
    const { ts } = this.compiler;
    const config = readConfig(ts, this.configPath);
    const { fileNames: rootNames, options, projectReferences = [] } = config;
    const settings = JSON.stringify(options);
    if (settings !== this.settings) this.parsed.clear();
    this.settings = settings;
    const host = this.compiler.createHost(options);
    const parse = host.getSourceFile;
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    host.getSourceFile = (path, format, ...rest): ts.SourceFile | undefined => {
      const known = this.parsed.get(path);
      const isSame =
        known &&
        typeof format === 'object' &&
        known.impliedNodeFormat === format.impliedNodeFormat &&
        known.text === host.readFile(path);
      const file = isSame ? known : parse(path, format, ...rest);
      if (file) this.parsed.set(path, file);
      return file;
    };
    // After `ts-patch install`, `createProgram` would run the plugin, which writes.
    const createProgram =
      (ts as { originalCreateProgram?: typeof ts.createProgram }).originalCreateProgram ?? ts.createProgram;
    const program = createProgram({ rootNames, options, host, projectReferences });
    this.last = { program, host, config };
    return generate(classicProgram(ts, program, host), pluginEntry(options));
  }

  /** What a change to which calls for another build. Folders count with all that is in them. */
  watched({ inputs }: Build): { files: string[]; folders: string[] } {
    const { program, config } = this.last!;
    const sources = program
      .getSourceFiles()
      .filter((file) => !file.fileName.includes('/node_modules/') && !isGenerated(file.text));
    const extended = (config.options.configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];
    const others = [...inputs].filter((path) => existsSync(path));
    const isFolder = (path: string): boolean => statSync(path).isDirectory();
    return {
      files: [
        this.configPath,
        ...extended,
        ...sources.map(({ fileName }) => fileName),
        ...others.filter((path) => !isFolder(path)),
      ],
      folders: [
        ...Object.keys(config.wildcardDirectories ?? {}).filter((path) => existsSync(path)),
        ...others.filter(isFolder),
      ],
    };
  }

  /** Builds, and writes the files that have changed. */
  write(): { build: Build; written: string[]; problems: Problem[] } {
    const build = this.build();
    const { written, problems } = writeFiles(build.directory, build.files);
    return { build, written, problems: [...problems, ...build.problems] };
  }
}
