import { statSync } from 'node:fs';
import { posix } from 'node:path';
import type { Program } from '../read/compiler.js';
import { keyOf, othersOf, overlayOf } from './cache.js';
import { digestOf, readText } from './disk.js';
import { hasSameOutline } from './outline.js';
import { outdated } from './output.js';
import { complete, type Session, type Written } from './session.js';

/** The coarsest that a file system keeps time, in milliseconds. */
const TICK = 2000;

/** What changes whenever a file does. One that is younger than `settled` has none, since it may change again unseen. */
function stampOf(path: string, settled: number): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return '';
  return stats.ctimeMs < settled ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : undefined;
}

/**
 * Carries a build that had no error through edits inside function bodies. It keeps that build's config, and so the
 * compiler goes on from the programs that it has.
 */
export class Reviser {
  private readonly key: string;
  private readonly digest: string;
  private readonly others: ReadonlySet<string>;
  private readonly stamps: Map<string, string | undefined>;
  /** The last revision, with its markers. */
  private program: Program | undefined;

  /** `begun` is the time at which the build began. */
  constructor(
    private readonly session: Session,
    private last: Written,
    private readonly erases: boolean,
    begun: number,
  ) {
    const { config, build, sources, fileNames } = last;
    const others = othersOf(build, sources, fileNames);
    // An install may lead an import elsewhere, and leave the files that it led to as they are.
    const installs = others
      .filter((path) => path.endsWith('/package.json'))
      .map((path) => `${posix.dirname(path)}/node_modules`);
    this.key = keyOf(session.compiler, config);
    this.digest = digestOf(build.inputs);
    this.others = new Set([...others, ...installs]);
    this.stamps = new Map([...this.others, ...sources.keys()].map((path) => [path, stampOf(path, begun - TICK)]));
  }

  /** The project as it is now. It gives nothing if that takes a whole build, and is then of no more use. */
  revise(): Written | undefined {
    const { last } = this;
    const { config, build } = last;
    const { compiler } = this.session;
    const { sensitivity } = build;
    const edits = sensitivity && this.isSetUpAlike() && this.edits();
    if (!edits) return undefined;
    if (edits.size === 0) return { ...last, written: [], isCached: true };
    compiler.release();
    const former = new Map([...edits.keys()].map((path) => [path, last.sources.get(path)!.text]));
    const before = this.program ?? compiler.load(config, former);
    const edited = new Map([...last.edited, ...edits]);
    const after = compiler.load(config, edited);
    const holds = [...former].every(
      ([path, text]) => before.fileAt(path)?.text === text && hasSameOutline(before, after, path, sensitivity),
    );
    if (!holds) return undefined;
    const sources = new Map([...last.sources].filter(([path]) => !edits.has(path)));
    complete(sources, after, this.erases, build);
    this.program = after;
    return (this.last = { ...last, sources, edited, erased: overlayOf(sources), written: [], isCached: true });
  }

  private isSetUpAlike(): boolean {
    const { session, last } = this;
    const { inputs, directory, files } = last.build;
    return (
      keyOf(session.compiler, session.config()) === this.key &&
      digestOf(inputs) === this.digest &&
      outdated(directory, files).length === 0
    );
  }

  /** The new texts of the sources that have changed, unless something else has changed too. */
  private edits(): Map<string, string> | undefined {
    const settled = Date.now() - TICK;
    const edits = new Map<string, string>();
    for (const [path, known] of this.stamps) {
      const stamp = stampOf(path, settled);
      if (stamp !== undefined && stamp === known) continue;
      const text = this.others.has(path) ? undefined : readText(path);
      if (text === undefined) return undefined;
      if (text !== this.last.sources.get(path)!.text) edits.set(path, text);
      this.stamps.set(path, stamp);
    }
    return edits;
  }
}
