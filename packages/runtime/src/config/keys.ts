/** A key, split at its dots. `hosts[0]` is `hosts.0`. */
export type Path = readonly string[];

export const pathOf = (key: string): Path => key.replace(/\[(\d+)\]/g, '.$1').split('.');

/** A part of a path that matches only its own spelling, as the key of a record does. */
export const exact = (name: string): string => `\0${name}`;
export const isExact = (name: string): boolean => name.startsWith('\0');
export const plain = (name: string): string => (isExact(name) ? name.slice(1) : name);
export const shown = (path: Path): string => path.map(plain).join('.');

/** `log-level`, `log_level` and `logLevel` are one name. */
export const relaxed = (name: string): string => plain(name).replace(/[-_]/g, '').toLowerCase();

export const kebab = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();

/** The environment variable that an error suggests for a key. */
export const variableOf = (path: Path): string => kebab(path.map(plain).join('-')).replaceAll('-', '_').toUpperCase();
