import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { ContainerOptions, Options } from '../model/options.js';
import { slashes } from '../read/paths.js';

/** One container, with the defaults filled in. */
export interface ContainerLayout extends ContainerOptions {
  readonly name: string;
  includes(file: string): boolean;
}

const TEST_FILE = /\.(test|spec|e2e-spec)\.[mc]?[jt]sx?$|(^|\/)__(tests|mocks)__\/|^tests?\//;

/** As in `tsconfig.json`, a folder stands for everything in it. */
function matcher(globs: readonly string[]): (file: string) => boolean {
  const patterns = globs
    .map((glob) => posix.normalize(slashes(glob)).replace(/\/$/, ''))
    .flatMap((glob) => (glob === '.' ? ['**'] : [glob, `${glob}/**`]));
  return picomatch(patterns, { dot: true });
}

function selector({ include, exclude }: Pick<Options, 'include' | 'exclude'>): (file: string) => boolean {
  const [included, excluded] = [include ? matcher(include) : (): boolean => true, matcher(exclude ?? [])];
  return (file) => included(file) && !excluded(file);
}

/** Which files are scanned. Test files are not, unless `exclude` is the empty list. */
export function scannedBy(options: Options): (file: string) => boolean {
  const selected = selector(options);
  return (file) => selected(file) && (options.exclude?.length === 0 || !TEST_FILE.test(file));
}

/** The containers of a project, parents first. A library has none unless it asks for one. */
export function containersOf(options: Options, directory: string, rootDir: string | undefined): ContainerLayout[] {
  const fromProject = (path: string): string =>
    posix.relative(`/${directory}`, posix.resolve(`/${directory}`, slashes(path).replace(/^[a-z]:/i, '/$&')));
  const sources = existsSync(`${directory}/src`) ? 'src' : fromProject(rootDir ?? '.');
  const containers = Object.entries(options.containers ?? {});
  if (containers.length === 0 && (!options.library || options.output)) {
    containers.push([
      '',
      { roots: options.roots, output: options.output ?? posix.join(sources, 'container.generated.ts') },
    ]);
  }
  return containers.map(([name, container]) => ({
    ...container,
    name,
    output: fromProject(container.output),
    includes: selector(container),
  }));
}

/** The path of another generated module beside a container, in the same module format. */
export const beside = (output: string, name: string): string =>
  posix.join(posix.dirname(output), `${name}.generated${posix.extname(output)}`);
