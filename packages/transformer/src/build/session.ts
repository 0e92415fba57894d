import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Problem } from '../model/problem.js';
import type { Program } from '../read/compiler.js';
import { Cache, overlayOf, pathsOf, type Outcome, type Source, type Sources } from './cache.js';
import type { Compiler, Config, Overlay } from './compilers/compiler.js';
import { findCompiler } from './compilers/find.js';
import { eraseText } from './erase-text.js';
import { erasuresIn } from './erase.js';
import type { Build } from './generate.js';
import { isGenerated, writeFiles } from './output.js';
import { pluginEntry, withSources } from './tsconfig.js';

/** A project whose generated files are on disk. */
export interface Written {
  readonly config: Config;
  readonly build: Outcome;
  /** The files that had to change. */
  readonly written: readonly string[];
  readonly problems: readonly Problem[];
  readonly fileNames: readonly string[];
  readonly sources: Sources;
  /** The sources that have changed since the config was read. */
  readonly edited: Overlay;
  /** The sources that have markers, without them. */
  readonly erased: Overlay;
  readonly isCached: boolean;
}

const FEW = 10;

const isSource = (path: string): boolean => /(?<!\.d)\.[mc]?[jt]sx?$/.test(path);

/** Builds a project without a patched compiler, again and again. */
export class Session {
  readonly compiler: Compiler;
  readonly configPath: string;
  private unused: Config | undefined;

  /** `overrides` are options from the command line. */
  constructor(
    configPath: string,
    private readonly overrides: Config['options'] = {},
  ) {
    this.compiler = findCompiler(configPath);
    this.unused = withSources(this.compiler, this.compiler.readConfig(configPath));
    this.configPath = this.unused.path;
  }

  /** The config as it is now. */
  config(): Config {
    const config = this.unused ?? this.compiler.readConfig(this.configPath);
    this.unused = undefined;
    Object.assign(config.options, this.overrides);
    return config;
  }

  /** Works out the generated files afresh, and writes nothing. */
  build(config = this.config(), program = this.compiler.load(config)): Build {
    // The stages take a while to load, and a build from the cache needs none of them.
    const { generate } = createRequire(__filename)('./generate.js') as typeof import('./generate.js');
    return generate(program, pluginEntry(config), this.compiler);
  }

  /** Builds, and writes the files that have changed. With `erases`, it also works out each source without its markers. */
  write(erases = false): Written {
    const { compiler } = this;
    compiler.release();
    const cache = new Cache(compiler, this.configPath);
    let config = this.config();
    const cached = cache.read(config);
    let program = cached?.program ?? compiler.load(config);
    const build = cached?.outcome ?? this.build(config, program);
    const sources = new Map(cached?.sources);
    const added = complete(sources, program, erases, build);
    const { written, problems } = writeFiles(build.directory, build.files);
    if (written.length) {
      config = this.config();
      program = compiler.load(config, overlayOf(sources));
      // The generated files may lead to more of a library's sources.
      complete(sources, program, erases, build);
    }
    // Comparing a few files again next time is quicker than storing them all now.
    const isWorthStoring = cached ? cached.changed > FEW || added > cached.changed : true;
    if (problems.length === 0 && isWorthStoring) cache.write(config, build, sources, program);
    return {
      config,
      build,
      written,
      sources,
      problems: [...problems, ...build.problems],
      fileNames: program.fileNames(),
      edited: new Map(),
      erased: overlayOf(sources),
      isCached: cached !== undefined,
    };
  }

  close(): void {
    this.compiler.close();
  }
}

/** Adds what `sources` lacks of a program, and tells how many files that was. */
export function complete(sources: Map<string, Source>, program: Program, erases: boolean, build: Outcome): number {
  const generated = pathsOf(build);
  const lacks = (path: string): boolean =>
    sources.has(path) ? erases && sources.get(path)!.erased === undefined : !generated.has(path);
  const files = program
    .fileNames()
    .filter((path) => isSource(path) && lacks(path))
    .map((path) => program.fileAt(path)!)
    .filter(({ text }) => !isGenerated(text));
  const finder = erases && files.length > 0 && erasuresIn(program);
  for (const file of files) {
    const found = finder && finder.find(file);
    const erased = found ? { text: eraseText(finder.project, file, found), hasArguments: found.hasArguments } : null;
    sources.set(file.fileName, { text: file.text, ...(erases && { erased }) });
  }
  return files.length;
}

/** What a change to which calls for another build. Folders count with all that is in them. */
export function watchedBy({ config, build, fileNames }: Written): { files: string[]; folders: string[] } {
  const generated = pathsOf(build);
  const sources = fileNames.filter((path) => !path.includes('/node_modules/') && !generated.has(path));
  const others = [...new Set([...config.folders, ...sources, ...build.inputs])].filter((path) => existsSync(path));
  const isFolder = (path: string): boolean => statSync(path).isDirectory();
  return {
    files: [config.path, ...config.extended, ...others.filter((path) => !isFolder(path))],
    folders: others.filter(isFolder),
  };
}
