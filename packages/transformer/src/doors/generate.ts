import { posix } from 'node:path';
import type ts from 'typescript';
import { tidy } from '../check/check.js';
import { checkClassIndex } from '../check/class-index.js';
import { idleMarkers } from '../check/invalid-marker.js';
import { BUILT_IN } from '../extensions/built-in.js';
import type { Extension, GeneratedFile } from '../extensions/extension.js';
import { mergeModels } from '../model/model.js';
import { parseOptions, type OptionProblem } from '../model/options.js';
import type { Problem } from '../model/problem.js';
import { INDEX_FILE } from '../model/stored-index.js';
import { Project, type TypeScript } from '../read/project.js';
import { readProject } from '../read/read.js';
import { markerRules, planContainers, type Planned } from './containers.js';
import { filesIn, isGenerated, readText, slashes } from './disk.js';
import { containersOf, scannedBy } from './layout.js';
import { findLibraries, modelOf, packageRootOf, readManifest } from './libraries.js';
import { ExtensionFailure, loadExtensions } from './load-extensions.js';
import { emitModules } from './modules.js';
import { libraryManifest, publish } from './publish.js';

/** What one run of the compiler comes to. Nothing has been written yet. */
export interface Build {
  /** The folder of `tsconfig.json`, which paths are relative to. */
  readonly directory: string;
  readonly files: readonly GeneratedFile[];
  readonly problems: readonly Problem[];
  readonly containers: readonly Planned[];
  /** The files and folders, other than sources, that it was made from. */
  readonly inputs: ReadonlySet<string>;
}

/** What an app may yet settle for a library. */
const LEFT_TO_THE_APP = ['missing-provider', 'ambiguous-provider', 'unknown-name'];

export function directoryOf(program: ts.Program): string {
  const { configFilePath } = program.getCompilerOptions();
  const current = slashes(program.getCurrentDirectory());
  if (typeof configFilePath !== 'string') return current;
  const path = slashes(configFilePath);
  return posix.dirname(/^([a-z]:)?\//i.test(path) ? path : posix.join(current, path));
}

/** The core that every door calls. `entry` is the plugin's entry in `tsconfig.json`. */
export function generate(ts: TypeScript, program: ts.Program, host: ts.ModuleResolutionHost, entry: object): Build {
  const directory = directoryOf(program);
  const { options, problems: optionProblems } = parseOptions(entry);
  const loaded = loadExtensions(ts, directory, options.extensions ?? []);
  const { libraries, problems: libraryProblems } = findLibraries(directory, program, options.excludeLibraries ?? []);
  const project = new Project(ts, program, host, directory, libraries, ({ text }) => isGenerated(text));
  const layouts = containersOf(options, directory, program.getCompilerOptions().rootDir);
  const manifest = options.library ? libraryManifest(directory) : undefined;

  const inputs = new Set([
    `${packageRootOf(directory) ?? directory}/package.json`,
    ...loaded.paths,
    ...libraries.map(({ root }) => `${root}/${INDEX_FILE}`),
  ]);

  const run = (extensions: readonly Extension[], known: readonly Problem[]): Build => {
    const markers = markerRules(extensions);
    const reading = readProject(project, {
      includes: scannedBy(options),
      index: options.index ?? [],
      markers,
      inspections: extensions,
      library: manifest,
    });
    const model = mergeModels([...libraries.map((library) => modelOf(library, libraries, project)), reading.model]);
    const planning = {
      model,
      options,
      extensions,
      libraries: libraries.map(({ index }) => index.name),
      files: { ...filesIn(directory, inputs), manifest: () => readManifest(packageRootOf(directory) ?? directory) },
    };
    const containers = planContainers(layouts, planning);
    const [whole] = manifest ? planContainers([{ name: '', output: '', includes: () => true }], planning) : [];
    const components = [...containers, ...(whole ? [whole] : [])].flatMap(({ plan }) => plan.components);
    const published = manifest && publish(reading, manifest, components);
    const problems = [
      ...known,
      ...reading.problems,
      ...containers.flatMap((container) => container.problems),
      ...(whole?.problems.filter(({ id }) => !LEFT_TO_THE_APP.includes(id)) ?? []),
      ...(published?.problems ?? idleMarkers(reading.model, components, markers)),
      ...checkClassIndex(model),
    ];
    const modules = emitModules(project, model, containers, extensions, (more) =>
      tidy([...problems, ...more].map((problem) => placed(problem, program, directory))),
    );
    // A failed build leaves the last good index alone, as the code beside it may be the last good one too.
    const index = published && modules.problems.every(({ warning }) => warning) ? [published.file] : [];
    return { directory, containers, inputs, problems: modules.problems, files: [...modules.files, ...index] };
  };

  const known = [...optionProblems, ...loaded.problems, ...libraryProblems];
  try {
    return run([...BUILT_IN, ...loaded.extensions], known);
  } catch (error) {
    if (!(error instanceof ExtensionFailure)) throw error;
    const failure = {
      id: 'extension-failed',
      message: error.message,
      details: ["Fix the extension, or take it out of the 'extensions' option."],
    };
    return { ...run(BUILT_IN, [...known, failure]), problems: [...known, failure] };
  }
}

/** Points a problem with an option at its word in `tsconfig.json`. */
function placed(problem: Problem, program: ts.Program, directory: string): Problem {
  const { word } = problem as Partial<OptionProblem>;
  const { configFilePath } = program.getCompilerOptions();
  if (word === undefined || typeof configFilePath !== 'string') return problem;
  const file = posix.basename(slashes(configFilePath));
  const text = readText(`${directory}/${file}`) ?? '';
  const literal = JSON.stringify(word);
  const start = text.includes('"plugins"') ? text.indexOf(literal, text.indexOf('"plugins"')) : -1;
  const before = text.slice(0, start).split('\n');
  return start < 0
    ? problem
    : { ...problem, place: { file, line: before.length, column: before.at(-1)!.length + 1, length: literal.length } };
}
