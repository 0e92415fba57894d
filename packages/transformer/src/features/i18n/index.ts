import {
  block,
  component,
  declared,
  key,
  oncePer,
  quote,
  runtimeId,
  tall,
  type Extension,
  type Files,
  type Options,
} from '../../extension/index.js';
import { readBundles, type BundleEntry } from './bundles.js';

const NAME = 'messages';
const I18N = '@prewire/runtime/i18n';
const TYPES = { any: 'string | number | boolean', number: 'number', date: 'Date | number', select: 'string' } as const;

function writeArguments(entry: BundleEntry): string {
  if (entry.fault) return 'object | undefined';
  if (entry.args.length === 0) return 'undefined';
  const isNumbered = entry.args.every(([name]) => /^\d\d?$/.test(name));
  if (!isNumbered) return `{ ${entry.args.map(([name, kind]) => `readonly ${key(name)}: ${TYPES[kind]}`).join('; ')} }`;
  const kinds = new Map(entry.args);
  const length = Math.max(...entry.args.map(([name]) => Number(name))) + 1;
  return `readonly [${Array.from({ length }, (_, index) => TYPES[kinds.get(String(index)) ?? 'any']).join(', ')}]`;
}

/** The bundles are read once for a build, whichever hook or container asks first. */
const bundlesIn = oncePer((files: Files) => oncePer((options: Options) => readBundles(options.messages!, files)));

/** The `messages` option: typed keys, the bundles as a module, and a `Messages` component. */
export const i18n: Extension = {
  name: NAME,

  transform(components, { options, moduleNamed }) {
    if (options.messages === undefined) return components;
    const place = { file: options.messages, line: 1, column: 1, length: 0 };
    const recipe = { kind: 'extension', extension: NAME, parameters: [], data: moduleNamed(NAME) } as const;
    return [
      ...components,
      component({
        key: I18N,
        label: 'Messages',
        name: NAME,
        place,
        recipe,
        types: [declared(runtimeId('Messages'))],
        fallback: true,
      }),
    ];
  },

  check(_, { options, files, report }) {
    if (options.messages !== undefined) bundlesIn(files)(options).problems.forEach(report);
  },

  construct({ component: { recipe } }, _, { file }) {
    if (recipe.kind !== 'extension' || recipe.extension !== NAME) return undefined;
    return `${file.runtime('i18n', 'createMessages')}(${file.import({ file: recipe.data as string, name: 'bundles' })})`;
  },

  emit(_, { options, files, createFile }) {
    const file = createFile(NAME, ['bundles']);
    if (options.messages === undefined) return [{ path: file.path }];
    const { bundles } = bundlesIn(files)(options);
    const keys = [...(bundles[0]?.entries.values() ?? [])].map(
      (entry) => `${key(entry.key)}: ${writeArguments(entry)};`,
    );
    const texts = bundles.map(({ locale, entries }) => {
      const members = [...entries.values()].map((entry) => `${key(entry.key)}: ${quote(entry.text)}`);
      return `${key(locale)}: ${tall('{', members, '}')}`;
    });
    const type = file.runtime('i18n', 'Bundles', false);
    const text = file.print([
      `declare module ${quote(I18N)} ${block([`interface MessageKeys ${block(keys)}`])}`,
      `/** The messages of each locale. */\nexport const bundles: ${type} = ${tall('{', texts, '}')};`,
    ]);
    return [{ path: file.path, text }];
  },
};
