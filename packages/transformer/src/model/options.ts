import { isObject } from './form.js';
import type { Problem } from './problem.js';
import { suggest } from './spelling.js';

/** One container of a project. */
export interface ContainerOptions {
  /** The generated file, from the folder of `tsconfig.json`. */
  readonly output: string;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** The names of the components to keep, with what they need. Without it, all are kept. */
  readonly roots?: readonly string[];
  /** The name of the container that this one is a child of. */
  readonly parent?: string;
  /** Libraries to leave out of this container, or `true` for all of them. */
  readonly excludeLibraries?: readonly string[] | boolean;
}

/** The options of the plugin's entry in `tsconfig.json`. */
export interface Options {
  readonly output?: string;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly roots?: readonly string[];
  readonly scopes?: readonly string[];
  readonly profiles?: readonly (string | readonly string[])[];
  readonly index?: readonly string[];
  readonly library?: boolean;
  readonly excludeLibraries?: readonly string[];
  readonly containers?: Readonly<Record<string, ContainerOptions>>;
  readonly extensions?: readonly string[];
  readonly settingsSchema?: string;
  readonly messages?: string;
  /** Markers may be tags in doc comments. */
  readonly comments?: boolean;
}

/** An `invalid-option` problem, with the word in `tsconfig.json` to point at. */
export type OptionProblem = Problem & { readonly word: string };

interface Rule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const texts = (what: string): Rule => ({ expected: `a list of ${what}`, accepts: isTexts });
const output: Rule = {
  expected: 'the path of a .ts, .mts or .cts file',
  accepts: (value) => isText(value) && /\.[mc]?ts$/.test(value) && !/\.d\.[mc]?ts$/.test(value),
};

const RULES: Record<keyof Options, Rule> = {
  output,
  include: texts('globs'),
  exclude: texts('globs'),
  roots: { expected: 'a list of the names of components', accepts: (value) => isTexts(value) && value.length > 0 },
  scopes: {
    expected: "a list of different names, outer to inner, without 'singleton' and 'transient'",
    accepts: (value) => isTexts(value) && new Set([...value, 'singleton', 'transient']).size === value.length + 2,
  },
  profiles: {
    expected: 'a list of profile sets, such as [["dev"], ["prod", "eu"]]',
    accepts: (value) => Array.isArray(value) && value.length > 0 && value.every((set) => isText(set) || isTexts(set)),
  },
  index: {
    expected: 'a list such as ["typeorm#Entity", "./src/plugin.ts#Plugin"]',
    accepts: (value) => isTexts(value) && value.every((entry) => /^.+#[^#]+$/.test(entry)),
  },
  library: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  comments: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  excludeLibraries: texts('package names'),
  containers: {
    expected: 'an object such as { "api": { "output": "src/api.generated.ts", "include": ["src/api/**"] } }',
    accepts: (value) => isObject(value) && Object.keys(value).length > 0 && Object.values(value).every(isObject),
  },
  extensions: texts('modules'),
  settingsSchema: {
    expected: 'the path of a .json file',
    accepts: (value) => isText(value) && value.endsWith('.json'),
  },
  messages: { expected: 'the path of the default bundle, such as "messages/messages.properties"', accepts: isText },
};

const CONTAINER_RULES: Record<keyof ContainerOptions, Rule> = {
  output,
  include: RULES.include,
  exclude: RULES.exclude,
  roots: RULES.roots,
  parent: { expected: "another container's name", accepts: isText },
  excludeLibraries: {
    expected: 'a list of package names, or true',
    accepts: (value) => isTexts(value) || typeof value === 'boolean',
  },
};

/** The keys of a plugin entry that belong to ts-patch and tsserver. */
const HOST_KEYS = ['transform', 'transformProgram', 'name', 'import', 'isEsm', 'tsConfig', 'resolvePathAliases'];

export function invalidOption(word: string, message: string, fix: string): OptionProblem {
  return { id: 'invalid-option', word, message, details: [fix] };
}

/** Keeps the options that are in order, and reports the others. */
export function parseOptions(entry: object): { options: Options; problems: OptionProblem[] } {
  const problems: OptionProblem[] = [];
  const options = accepted(
    Object.entries(entry).filter(([key]) => !HOST_KEYS.includes(key)),
    RULES,
    problems,
  );
  if (options.containers) {
    const containers = parseContainers(options.containers as Record<string, object>, problems);
    for (const key of ['output', 'roots'].filter((one) => options[one])) {
      problems.push(invalidOption(key, `'${key}' does nothing beside 'containers'.`, 'Give each container its own.'));
    }
    options.containers = containers;
  }
  return { options, problems };
}

function accepted(
  entries: [string, unknown][],
  rules: Record<string, Rule>,
  problems: OptionProblem[],
): Record<string, unknown> {
  const kept = entries.filter(([key, value]) => {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (rule?.accepts(value)) return true;
    problems.push(
      rule
        ? invalidOption(key, `the option '${key}' cannot be ${JSON.stringify(value)}.`, `Give it ${rule.expected}.`)
        : invalidOption(key, `'${key}' is not an option.`, suggest(key, Object.keys(rules))),
    );
    return false;
  });
  return Object.fromEntries(kept);
}

/** The result lists each parent before its children. */
function parseContainers(given: Record<string, object>, problems: OptionProblem[]): Record<string, ContainerOptions> {
  const waiting = new Map<string, ContainerOptions>();
  for (const [name, entry] of Object.entries(given)) {
    const container = accepted(Object.entries(entry), CONTAINER_RULES, problems) as unknown as ContainerOptions;
    const twin = [...waiting].find(([, other]) => other.output === container.output)?.[0];
    if (!('output' in entry)) {
      problems.push(invalidOption(name, `the container '${name}' has no 'output'.`, `Give it ${output.expected}.`));
    } else if (twin) {
      problems.push(invalidOption(name, `'${name}' and '${twin}' have the same output.`, 'Give each its own file.'));
    } else if (container.output) waiting.set(name, container);
  }
  const sorted = new Map<string, ContainerOptions>();
  while (waiting.size) {
    const ready = [...waiting].find(([, { parent }]) => parent === undefined || sorted.has(parent));
    const [name, container] = ready ?? [...waiting][0]!;
    const { parent, ...orphan } = container;
    if (!ready) {
      const known = Object.keys(given);
      const fix = known.includes(parent!) ? 'Parents cannot form a ring.' : suggest(parent!, known);
      problems.push(invalidOption('parent', `'${parent}' cannot be the parent of '${name}'.`, fix));
    }
    sorted.set(name, ready ? container : orphan);
    waiting.delete(name);
  }
  return Object.fromEntries(sorted);
}
