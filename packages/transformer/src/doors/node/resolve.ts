import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The compiler option `paths`, with absolute targets. */
export type Aliases = readonly (readonly [pattern: string, targets: readonly string[]])[];

const isTypeScript = (path: string): boolean =>
  /(?<!\.d)\.[mc]?tsx?$/.test(path) && !/[\\/]node_modules[\\/]/.test(path);

/** The path of a URL that names a TypeScript source. */
export function sourceAt(url: string | undefined): string | undefined {
  const path = url?.startsWith('file:') ? fileURLToPath(url) : undefined;
  return path && isTypeScript(path) ? path : undefined;
}

/** The source that TypeScript means by an import in another, where Node would look for something else. */
export function findSource(specifier: string, from: string, aliases: Aliases): string | undefined {
  const aliased = aliases.flatMap(([pattern, targets]) => {
    const [prefix, suffix] = pattern.split('*') as [string, string?];
    if (suffix === undefined) return specifier === prefix ? targets : [];
    const star = specifier.slice(prefix.length, specifier.length - suffix.length);
    return specifier.startsWith(prefix) && specifier.endsWith(suffix)
      ? targets.map((target) => target.replace('*', () => star))
      : [];
  });
  return (/^\.\.?(\/|$)/.test(specifier) ? [resolve(dirname(from), specifier)] : aliased)
    .flatMap((path) => [
      path.replace(/\.([mc]?)js$/, '.$1ts'),
      path.replace(/\.jsx?$/, '.tsx'),
      `${path}.ts`,
      `${path}.tsx`,
      join(path, 'index.ts'),
      join(path, 'index.tsx'),
    ])
    .find((path) => isTypeScript(path) && isFile(path));
}

export function findUrl(specifier: string, parentUrl: string | undefined, aliases: Aliases): string | undefined {
  const from = sourceAt(parentUrl);
  const found = from && findSource(specifier, from, aliases);
  return found && pathToFileURL(found).href;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
