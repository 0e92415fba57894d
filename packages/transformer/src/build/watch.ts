import { slashes } from '../read/paths.js';
import { pathsOf } from './cache.js';
import { SetupError } from './compilers/compiler.js';
import { Reviser } from './reviser.js';
import { watchedBy, type Session, type Written } from './session.js';

export interface Watching {
  readonly erases: boolean;
  /** More files and folders to watch. */
  readonly more?: readonly string[];
  /**
   * `isCaused` is false for a round that only makes sure that no change was missed. It returns true if it has checked
   * the project and found no error: every import then leads somewhere, and later rounds need not look them up again.
   */
  onRound(result: Written, isCaused: boolean): boolean | void | Promise<void>;
}

/** Builds, and does so again whenever an input changes. Rounds never overlap, and only a broken watcher ends them. */
export async function watch(session: Session, { erases, more = [], onRound }: Watching): Promise<never> {
  const { watch: watchPaths } = await import('chokidar');
  let outputs: string[] = [];
  const isIgnored = (path: string): boolean =>
    outputs.includes(slashes(path)) || /(^|[\\/])(node_modules|\.git|\.next)$|\.(tmp|tsbuildinfo)$/.test(path);
  const watcher = watchPaths([session.configPath], { ignoreInitial: true, ignored: isIgnored });
  const watching = new Set<string>();
  let [timer, queue, isCaused] = [undefined as NodeJS.Timeout | undefined, Promise.resolve(), true];
  let last: Written | undefined;
  let reviser: Reviser | undefined;

  const follow = (result: Written): void => {
    const { files, folders } = watchedBy(result);
    const { outDir = '', declarationDir = '' } = result.config.options;
    outputs = [...pathsOf(result.build), outDir, declarationDir];
    const fresh = [
      ...folders,
      ...more,
      ...files.filter((file) => !folders.some((folder) => file.startsWith(`${folder}/`))),
    ].filter((path) => !watching.has(path));
    for (const path of fresh) watching.add(path);
    watcher.add(fresh);
    // What changes while new watchers are being set up would be missed, so one more round follows.
    if (fresh.length) later(1000);
  };
  const round = async (): Promise<void> => {
    const [wasCaused, begun] = [isCaused, Date.now()];
    isCaused = false;
    const revised = reviser?.revise();
    if (!revised) reviser = undefined;
    const result = revised ?? session.write(erases);
    if (!revised) follow(result);
    const differs =
      last?.sources.size !== result.sources.size ||
      [...result.sources].some(([path, { text }]) => last!.sources.get(path)?.text !== text);
    last = result;
    const isClean = await onRound(result, wasCaused || differs);
    if (isClean && !revised) reviser = new Reviser(session, result, erases, begun);
  };
  const later = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(round).catch((error: unknown) => {
        if (!(error instanceof SetupError)) throw error;
        console.error(`prewire: ${error.message}`);
      });
    }, delay);
  };

  /** Where JavaScript is emitted beside its source, that is no input. */
  const isEmitted = (path: string): boolean =>
    /\.([mc]?js|map|d\.[mc]?ts)$/.test(path) &&
    last !== undefined &&
    !last.fileNames.includes(path) &&
    !watching.has(path);

  watcher.on('all', (event, path) => {
    if (event === 'addDir' || isEmitted(slashes(path))) return;
    isCaused = true;
    later(50);
  });
  later(0);
  return new Promise<never>((_, reject) => watcher.on('error', reject));
}
