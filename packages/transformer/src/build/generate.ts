import { posix } from 'node:path';
import { checkClassIndex } from '../check/class-index.js';
import { idleMarkers } from '../check/invalid-marker.js';
import { tidy } from '../check/tidy.js';
import { BUILT_IN } from '../features/built-in.js';
import type { Extension, GeneratedFile } from '../extension/extension.js';
import { markerOf, PROVIDES } from '../model/markers.js';
import { mergeModels } from '../model/model.js';
import { parseOptions, type OptionProblem, type Options } from '../model/options.js';
import { internalError, isError, type Problem } from '../model/problem.js';
import type { Program } from '../read/compiler.js';
import { directoryOf, slashes } from '../read/paths.js';
import { Project } from '../read/project.js';
import { readProject } from '../read/read.js';
import { SetupError, type Compiler } from './compilers/compiler.js';
import { markerRules, planContainers, type Planned } from './containers.js';
import { filesIn, readText } from './disk.js';
import { containersOf, scannedBy } from './layout.js';
import { findLibraries, modelOf, type FoundLibrary } from './libraries.js';
import { ExtensionFailure, loadExtensions } from './load-extensions.js';
import { emitModules } from './modules.js';
import type { Sensitivity } from './outline.js';
import { isGenerated } from './output.js';
import { packageRootOf, readManifest } from './packages.js';
import { libraryManifest, publish } from './publish.js';
import { sourceLibraries } from './source-libraries.js';

/** What one run of the compiler comes to. Nothing has been written yet. */
export interface Build {
  /** The folder of `tsconfig.json`, which paths are relative to. */
  readonly directory: string;
  readonly files: readonly GeneratedFile[];
  readonly problems: readonly Problem[];
  readonly containers: readonly Planned[];
  /** The files and folders, other than sources, that it was made from. */
  readonly inputs: ReadonlySet<string>;
  /** Without it the build cannot be used again: it has failed, or has run the user's extensions, or has made an index. */
  readonly sensitivity?: Sensitivity;
  /** The ids of the markers and annotations that the project can use. */
  readonly markers?: readonly string[];
  /** Some marker is a decorator. */
  readonly hasDecorators?: boolean;
}

/** What more components may yet settle: an app's for a library, or those that could not be read. */
const NEED_THE_WHOLE_GRAPH = ['missing-provider', 'ambiguous-provider', 'unknown-name'];

/** What a build works from, once the options have been read. */
interface Setup {
  readonly project: Project;
  readonly options: Options;
  readonly libraries: readonly FoundLibrary[];
  readonly inputs: Set<string>;
}

/** The core that every door calls. `entry` is the plugin's entry in `tsconfig.json`, and `compiler` loads libraries' sources. */
export function generate(program: Program, entry: object, compiler: Compiler): Build {
  const directory = directoryOf(program);
  try {
    return generateIn(directory, program, entry, compiler);
  } catch (error) {
    if (program.isCancellation(error) || error instanceof SetupError) throw error;
    return {
      directory,
      files: [],
      containers: [],
      inputs: new Set(),
      problems: [internalError('building the project', error)],
    };
  }
}

function generateIn(directory: string, program: Program, entry: object, compiler: Compiler): Build {
  const { options, problems: optionProblems } = parseOptions(entry);
  const loaded = loadExtensions(program, directory, options.extensions ?? []);
  const inputs = new Set([`${packageRootOf(directory) ?? directory}/package.json`, ...loaded.paths]);
  const fromSource = sourceLibraries(directory, compiler, inputs, (other, itsEntry) =>
    generate(other, itsEntry, compiler),
  );
  const {
    libraries,
    problems: libraryProblems,
    looked,
  } = findLibraries(directory, program, options.excludeLibraries ?? [], fromSource);
  for (const path of looked) inputs.add(path);
  const project = new Project(program, libraries, ({ text }) => isGenerated(text));
  const setup = { project, options, libraries, inputs };
  const known = [...optionProblems, ...loaded.problems, ...libraryProblems];
  try {
    return runStages(setup, [...BUILT_IN, ...loaded.extensions], known);
  } catch (error) {
    if (!(error instanceof ExtensionFailure)) throw error;
    const fix = "Fix the extension, or take it out of the 'extensions' option.";
    const problems = [...known, { id: 'extension-failed', message: error.message, details: [fix] }];
    return { ...runStages(setup, BUILT_IN, problems), problems };
  }
}

function runStages(setup: Setup, extensions: readonly Extension[], known: readonly Problem[]): Build {
  const { project, options, libraries, inputs } = setup;
  const { directory, program } = project;
  const library = options.library ? libraryManifest(directory) : undefined;
  const markers = markerRules(extensions);
  const includes = scannedBy(options);
  const reading = readProject(project, {
    includes,
    index: options.index ?? [],
    markers,
    inspections: extensions,
    comments: options.comments ?? false,
    library,
  });
  const model = mergeModels([...libraries.map((one) => modelOf(one, libraries, project)), reading.model]);

  const files = { ...filesIn(directory, inputs), manifest: () => readManifest(packageRootOf(directory) ?? directory) };
  const planning = {
    model,
    options,
    extensions,
    files,
    breaks: reading.breaks,
    libraries: libraries.map(({ index }) => index.name),
  };
  const containers = planContainers(containersOf(options, directory, program.options.rootDir), planning);
  // A library is checked as if it were one container, though it need not have any.
  const whole = library ? planContainers([{ name: '', output: '', includes: () => true }], planning) : [];
  const components = [...containers, ...whole].flatMap((planned) => planned.components);
  const published = library && publish(reading, library, components);

  const lacksPart = [...known, ...reading.problems].some(({ id }) => id === 'invalid-index' || id === 'internal-error');
  const problemsOf = (planned: readonly Planned[], isPartial: boolean): Problem[] =>
    planned.flatMap(({ problems }) => problems).filter(({ id }) => !isPartial || !NEED_THE_WHOLE_GRAPH.includes(id));
  const found = [
    ...known,
    ...reading.problems,
    ...problemsOf(containers, lacksPart),
    ...problemsOf(whole, true),
    ...(published?.problems ?? idleMarkers(reading.model, components, markers)),
    ...checkClassIndex(model),
  ];
  const modules = emitModules(project, model, containers, extensions, (more) =>
    tidy([...found, ...more].map((problem) => placed(problem, program, directory))),
  );
  // A failed build leaves the last good index alone, as the code beside it may be the last good one too.
  const index = published && !modules.problems.some(isError) ? [published.file] : [];
  const { problems } = modules;
  const sensitivity = {
    words: [
      ...new Set(
        reading.model.classes.flatMap(({ members }) =>
          members.filter((member) => markerOf(member, PROVIDES)).map(({ name }) => name),
        ),
      ),
    ],
    hasPlaces: problems.length > 0 || containers.some(({ atStart }) => atStart.length),
  };
  const isReusable = !problems.some(isError) && !library && !options.extensions?.length;
  return {
    directory,
    containers,
    inputs,
    problems,
    files: [...modules.files, ...index],
    markers: [...Object.keys(markers), ...model.annotations.map(({ id }) => id)],
    hasDecorators: reading.hasDecorators,
    ...(isReusable && { sensitivity }),
  };
}

/** Points a problem with an option at its word in `tsconfig.json`. */
function placed(problem: Problem, program: Program, directory: string): Problem {
  const { word } = problem as Partial<OptionProblem>;
  const { configFilePath } = program.options;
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
