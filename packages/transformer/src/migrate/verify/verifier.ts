import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { ts } from 'ts-morph';
import type { ClassicCompiler } from '../../build/compilers/classic.js';
import type { Compiler, Config } from '../../build/compilers/compiler.js';
import { bundled } from '../../build/compilers/find.js';
import { readText } from '../../build/disk.js';
import { generate, type Build } from '../../build/generate.js';
import { pluginEntry } from '../../build/tsconfig.js';
import { append } from '../../model/groups.js';
import { isError } from '../../model/problem.js';
import type { Attempt } from '../draft/attempt.js';
import type { Changes } from '../draft/draft.js';
import { parse } from '../draft/tidy.js';
import { hazardsOf } from '../loading/hazards.js';
import { LoadOrder } from '../loading/load-order.js';
import type { Sources } from '../source/sources.js';
import { findAll, nameOf } from '../source/syntax.js';
import { added, checkerFor, typeErrors, type TypeError } from './types.js';
import { compareWiring, insist, rewired } from './wiring.js';

/** An attempt is sound, or has taught something that the next one can use, or has failed for a reason. */
export type Verdict = 'sound' | 'learnt' | { readonly failure: string };

/** Builds a draft in memory, and holds it against the project as it is. */
export class Verifier {
  /** The project's build before the migration. */
  readonly before: Build;
  private readonly compiler: Compiler;
  private readonly config: Config;
  private readonly checker: ClassicCompiler;
  private known: TypeError[] | undefined;

  constructor(
    own: Compiler,
    private readonly configPath: string,
    private readonly sources: Sources,
    private readonly loading: LoadOrder,
  ) {
    this.compiler = own.kind === 'native' ? bundled() : own;
    this.checker = own.kind === 'classic' ? (own as ClassicCompiler) : checkerFor(configPath);
    this.config = this.compiler.readConfig(configPath);
    this.before = this.build(new Map());
  }

  private withChanges(config: Config, changes: Changes, more: readonly string[] = []): [Config, Map<string, string>] {
    const paths = new Set([...config.fileNames, ...more, ...[...changes.keys()].filter((path) => !existsSync(path))]);
    const fileNames = [...paths].filter((path) => !changes.has(path) || changes.get(path) !== undefined);
    return [{ ...config, fileNames }, new Map([...changes].map(([path, text]) => [path, text ?? '']))];
  }

  private build(changes: Changes): Build {
    return generate(
      this.compiler.load(...this.withChanges(this.config, changes)),
      pluginEntry(this.config),
      this.compiler,
    );
  }

  judge(attempt: Attempt, changes: Changes): Verdict {
    const build = this.build(changes);
    const { plan } = build.containers[0] ?? {};
    const errors = build.problems.filter(isError);
    if (plan && compareWiring(attempt, plan) > 0) return 'learnt';
    const modules = build.files.filter(({ path, text }) => /\.[mc]?ts$/.test(path) && text !== undefined);
    const all = new Map([
      ...changes,
      ...modules.map(({ path, text }) => [posix.join(build.directory, path), text] as const),
    ]);
    if (errors.length > 0 || !plan) {
      return this.blame(
        attempt,
        all,
        errors.map(({ place, message }) => {
          const path = posix.join(build.directory, place?.file ?? '');
          const position = place && parse(path, all.get(path) ?? readText(path) ?? '').getLineStarts()[place.line - 1];
          return { path, message, position: (position ?? 0) + (place?.column ?? 1) - 1, code: 0 };
        }),
      );
    }
    const other = rewired(this.before.containers[0]?.plan, plan);
    if (other) return { failure: `the component ${other} would be given something else` };
    return this.judgeLoading(attempt, all) ?? this.blame(attempt, all, this.newTypeErrors(all));
  }

  private newTypeErrors(changes: Changes): TypeError[] {
    const config = this.checker.readConfig(this.configPath);
    const tests = this.sources.files.map(({ fileName }) => fileName).filter((path) => /ts$/.test(path));
    this.known ??= typeErrors(this.checker, this.withChanges(config, new Map(), tests)[0]);
    return added(this.known, typeErrors(this.checker, ...this.withChanges(config, changes, tests)));
  }

  private judgeLoading(attempt: Attempt, changes: Changes): Verdict | undefined {
    const after = new LoadOrder(this.sources, changes, this.loading);
    const path = attempt.draft.generated;
    const classes = new Map<string, string[]>();
    for (const owner of attempt.owners.keys()) append(classes, ...(owner.split('#') as [string, string]));
    for (const [file, names] of classes) {
      classes.set(
        file,
        names.filter((name) => this.sources.classes.some((one) => nameOf(one) === name)),
      );
    }
    const hazards = hazardsOf(this.loading, after, { path, classes, maker: attempt.wiring.path }, (one) =>
      posix.isAbsolute(one) ? this.sources.relative(one) : one,
    );
    if (hazards.length === 0) return undefined;
    const size = attempt.lessons.pinned.size;
    // What the wiring itself leads to does not count: every file that imports it would be blamed.
    const without = new LoadOrder(this.sources, new Map([...changes, [path, ''], [attempt.wiring.path, '']]), after);
    for (const hazard of hazards) {
      const reason = `${this.sources.relative(hazard.path)} ${hazard.reason}`;
      for (const [owner, subjects] of attempt.owners) {
        const [file, name] = owner.split('#') as [string, string];
        const isCause =
          hazard.path === attempt.wiring.path
            ? hazard.reason.includes(` ${name} `)
            : without.loadedBy(file).has(hazard.path);
        if (isCause) for (const subject of subjects) attempt.lessons.pinned.set(subject, reason);
      }
    }
    return attempt.lessons.pinned.size > size
      ? 'learnt'
      : { failure: `${this.sources.relative(hazards[0]!.path)} ${hazards[0]!.reason}` };
  }

  /** Finds whose each error is. If any is no one's, that is the failure, since it may be the cause of the others. */
  private blame(attempt: Attempt, changes: Changes, errors: readonly TypeError[]): Verdict {
    const lessons = errors.map((error) => {
      const file = parse(
        error.path,
        changes.get(error.path) ?? readText(error.path.replace(/\/$/, '/tsconfig.json')) ?? '',
      );
      const around = findAll(
        file,
        (node): node is ts.Node => node.getStart() <= error.position && error.position < node.end,
        ({ pos, end }) => error.position < pos || error.position >= end,
      );
      const line = file.getLineAndCharacterOfPosition(Math.min(error.position, file.end)).line + 1;
      const reason = `${this.sources.relative(error.path)}:${line} would not build: ${error.message.replace(/\.$/, '')}`;
      return {
        reason,
        learn:
          error.path === attempt.draft.generated
            ? fromGenerated(attempt, around, reason)
            : fromSource(attempt, error.path, around, reason),
      };
    });
    const orphan = lessons.find(({ learn }) => !learn);
    if (orphan) return { failure: orphan.reason };
    for (const { learn } of lessons) learn!();
    return lessons.length ? 'learnt' : 'sound';
  }
}

function fromSource(
  attempt: Attempt,
  path: string,
  around: readonly ts.Node[],
  reason: string,
): (() => void) | undefined {
  // What is wrong inside an old method is the fault of a lookup there, and not of its class.
  const isInOldMethod = around.some(
    (node, index) =>
      ts.isBlock(node) &&
      ts.isClassElement(around[index - 1]!) &&
      !attempt.owners.has(`${path}#${nameOf(around[index - 1]!)}`),
  );
  const subjects = around
    .toReversed()
    .map((node) => attempt.owners.get(`${path}#${nameOf(node)}`))
    .find(Boolean);
  return subjects && !isInOldMethod
    ? () => subjects.forEach((subject) => attempt.lessons.pinned.set(subject, reason))
    : undefined;
}

/** An argument that does not fit gets a provider of its own, which asserts its type as the old container did. */
function fromGenerated(attempt: Attempt, around: readonly ts.Node[], reason: string): (() => void) | undefined {
  const statement = around.findLast(
    (node) =>
      ts.isVariableStatement(node) && findAll(node, ts.isStringLiteral).some(({ text }) => attempt.expected.has(text)),
  );
  const name = statement && findAll(statement, ts.isStringLiteral).find(({ text }) => attempt.expected.has(text))!.text;
  const { subject, args = [], members } = attempt.expected.get(name ?? '') ?? {};
  if (!subject) return undefined;
  const inner = around.slice(around.indexOf(statement!));
  const call = inner
    .filter(ts.isCallOrNewExpression)
    .find(
      (node) =>
        (ts.isNewExpression(node) || ts.isPropertyAccessExpression(node.expression)) &&
        node.arguments?.some((one) => inner.includes(one)),
    );
  const want = call && args[call.arguments!.findIndex((one) => inner.includes(one))];
  const suspects = want ? [want] : [...(members?.fields.values() ?? [])];
  return () => {
    if (suspects.length === 0) attempt.lessons.pinned.set(subject, reason);
    for (const one of suspects) insist(attempt, one, subject, reason, 2);
  };
}
