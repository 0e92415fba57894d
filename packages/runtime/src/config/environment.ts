import { relaxed, type Path } from './keys.js';
import type { Layer } from './layer.js';

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly origin: string;
  readonly isLiteral?: boolean;
}

/** No key is longer, and it keeps the index small. */
const MAX_WORDS = 100;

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
  // Each variable is listed under every beginning of its name, so that a lookup does not go through them all.
  const index = new Map<string, typeof split>();
  for (const one of split) {
    let start = '';
    for (const word of one.words.slice(0, MAX_WORDS)) {
      if (!index.get((start += word))?.push(one)) index.set(start, [one]);
    }
  }
  return {
    at(path) {
      const matches = (index.get(path.map(relaxed).join('')) ?? []).flatMap(({ variable, words }) => {
        const rest = after(words, path);
        return rest ? [{ variable, rest }] : [];
      });
      if (matches.length === 0) return undefined;
      const exact = matches.findLast(({ rest }) => rest.length === 0)?.variable;
      return {
        value: exact?.value,
        isLiteral: exact?.isLiteral,
        isSecret: true,
        origin: (exact ?? matches[0]!.variable).origin,
        children: () =>
          [...new Set(matches.flatMap(({ rest }) => rest.slice(0, 1)))].map((name) => ({ name, isVague: true })),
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
