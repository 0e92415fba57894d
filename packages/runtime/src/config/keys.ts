/** A key, split at its dots. `hosts[0]` is `hosts.0`. */
export type Path = readonly string[];

export const pathOf = (key: string): Path => key.replace(/\[(\d+)\]/g, '.$1').split('.');

/** `log-level`, `log_level` and `logLevel` are one name. */
export const relaxed = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

export const kebab = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();

/** The environment variable that an error suggests for a key. */
export const variableOf = (path: Path): string => kebab(path.join('-')).replaceAll('-', '_').toUpperCase();
