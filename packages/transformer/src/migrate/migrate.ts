import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { SetupError, type Compiler, type Config } from '../build/compilers/compiler.js';
import { installed, readManifest } from '../build/packages.js';
import { pluginEntry } from '../build/tsconfig.js';
import { parseOptions } from '../model/options.js';
import { isError, problemWithPlace } from '../model/problem.js';
import { Attempt, Pinned, type Lessons, type Strategy, type Tally } from './draft/attempt.js';
import { Draft, Unmovable, type Changes } from './draft/draft.js';
import { Style } from './draft/style.js';
import { inversify } from './inversify/dialect.js';
import { LoadOrder } from './loading/load-order.js';
import { NestStrategy } from './nest/strategy.js';
import { TokenStrategy } from './rewrite/tokens.js';
import { packageOf, specifierOf } from './source/libraries.js';
import { Sources } from './source/sources.js';
import { tsyringe } from './tsyringe/dialect.js';
import { typedi } from './typedi/dialect.js';
import { Verifier } from './verify/verifier.js';

/** What a migration comes to. Nothing has been written yet. */
export interface Migration extends Tally {
  /** The container that the project moves from, if it has one. */
  readonly from: string | undefined;
  readonly components: number;
  readonly changes: Changes;
  /** Why nothing is to change after all. */
  readonly failure?: string;
}

const NONE = { total: 0, converted: 0 };
const NOTHING: Migration = {
  from: undefined,
  components: 0,
  changes: new Map(),
  bindings: NONE,
  injectionPoints: NONE,
  notes: [],
};
const DIALECTS = { inversify, tsyringe, typedi };
const NEST = '@nestjs/common';

/** Each failed attempt leaves less to move, so this many are only reached by a fault. */
const MAX_ATTEMPTS = 40;

/** The container that most of a project's files import. */
function libraryOf(sources: Sources): string | undefined {
  const imported = sources.files
    .filter((file) => sources.isEditable(file))
    .flatMap(({ statements }) =>
      statements.filter(ts.isImportDeclaration).map((node) => packageOf(specifierOf(node)!)),
    );
  const count = (name: string): number => imported.filter((one) => one === name).length;
  return [...Object.keys(DIALECTS), NEST].filter(count).sort((a, b) => count(b) - count(a))[0];
}

/** Works out how to move a project to Prewire, and checks that it would then build and be wired as before. */
export function planMigration(compiler: Compiler, config: Config): Migration {
  const sources = new Sources(config, parseOptions(pluginEntry(config)).options);
  const library = libraryOf(sources);
  if (!library) return NOTHING;
  const home = installed(library, sources.directory);
  if (!home) {
    throw new SetupError(
      `${library} is not installed, and its types are needed. Install the project's packages first.`,
    );
  }
  const loading = new LoadOrder(sources);
  const verifier = new Verifier(compiler, config.path, sources, loading);
  const { containers, problems } = verifier.before;
  const fault = problems.find(isError);
  if (fault) throw new SetupError(`The project has a wiring error already.\n${problemWithPlace(fault)}`);
  if (containers.length !== 1) {
    throw new SetupError("migrate needs one container, and the plugin's entry asks for none or several.");
  }
  const { layout, plan } = containers[0]!;
  const generated = posix.join(sources.directory, layout.output);
  const dialect =
    library === NEST
      ? undefined
      : DIALECTS[library as keyof typeof DIALECTS](sources, parseInt(readManifest(home)!.version ?? ''));
  const strategy = dialect ? new TokenStrategy(sources, dialect, loading) : new NestStrategy(sources, plan);
  if (plan.nodes.length > 0 && !(strategy instanceof NestStrategy && strategy.hasModule)) {
    return {
      ...NOTHING,
      from: strategy.title,
      failure:
        'the project has components already, and a second container would build them twice. To move more, go back to before the first migration, remove what it has listed, and migrate again',
    };
  }
  const style = new Style(sources);
  const taken = plan.nodes.flatMap(({ names }) => names);
  return settle(
    strategy,
    verifier,
    (lessons) => new Attempt(sources, new Draft(sources, loading, style, generated), lessons, taken),
  );
}

/** Tries until an attempt is sound. */
function settle(strategy: Strategy, verifier: Verifier, begin: (lessons: Lessons) => Attempt): Migration {
  const lessons: Lessons = { pinned: new Map(), levels: new Map() };
  let failure = 'no attempt came to a result';
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const attempt = begin(lessons);
    try {
      const tally = strategy.write(attempt);
      attempt.close();
      const changes =
        attempt.expected.size + attempt.owners.size > 0 ? attempt.draft.finish() : new Map<string, string>();
      const verdict = changes.size ? verifier.judge(attempt, changes) : 'sound';
      if (verdict === 'sound') return { ...tally, changes, from: strategy.title, components: attempt.expected.size };
      if (verdict === 'learnt') continue;
      failure = verdict.failure;
    } catch (error) {
      if (error instanceof Pinned && !lessons.pinned.has(error.subject)) {
        lessons.pinned.set(error.subject, error.message);
        count--;
        continue;
      }
      if (!(error instanceof Unmovable || error instanceof Pinned)) throw error;
      failure = error.message;
    }
    if (!strategy.retreat(failure)) break;
  }
  return { ...NOTHING, from: strategy.title, failure };
}
