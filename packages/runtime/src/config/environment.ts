import { relaxed, type Path } from './keys.js';
import type { Layer } from './layer.js';

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly origin: string;
}

/** The words of a variable's name that are left after a path, if it starts with that. A dot has to be a break. */
function after(words: readonly string[], path: Path): readonly string[] | undefined {
  let used = 0;
  for (const wanted of path.map(relaxed)) {
    let joined = '';
    while (joined.length < wanted.length && used < words.length) joined += words[used++];
    if (joined !== wanted) return undefined;
  }
  return words.slice(used);
}

/** Settings from variables, where `app.logLevel` is `APP_LOG_LEVEL` or `APP_LOGLEVEL`. Later ones win. */
export function variablesLayer(variables: readonly Variable[]): Layer {
  const split = variables.map((variable) => ({
    variable,
    words: variable.name
      .toLowerCase()
      .split(/[-_.[\]]+/)
      .filter(Boolean),
  }));
  return {
    at(path) {
      const matches = split.flatMap(({ variable, words }) => {
        const rest = after(words, path);
        return rest ? [{ variable, rest }] : [];
      });
      if (matches.length === 0) return undefined;
      const exact = matches.findLast(({ rest }) => rest.length === 0)?.variable;
      return {
        value: exact?.value,
        origin: (exact ?? matches[0]!.variable).origin,
        children: () => [...new Set(matches.flatMap(({ rest }) => rest.slice(0, 1)))],
      };
    },
  };
}

export function environmentLayer(
  environment: Readonly<Record<string, string | undefined>> = globalThis.process?.env ?? {},
): Layer {
  return variablesLayer(
    Object.entries(environment).flatMap(([name, value]) =>
      value === undefined ? [] : [{ name, value, origin: `the environment variable ${name}` }],
    ),
  );
}
