import type { IntlMessageFormat } from 'intl-messageformat';
import { formatOf } from './format.js';
import { canonical, fallbacksOf } from './locales.js';

/** The keys of the default bundle, each with its arguments. The generated `messages.generated.ts` fills it in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface MessageKeys {}

/** The arguments of a message: by name, or a list for `{0}`, `{1}` and so on. */
export type MessageArguments = Readonly<Record<string, unknown>> | readonly unknown[];

type Keys = keyof MessageKeys extends never ? Record<string, MessageArguments | undefined> : MessageKeys;
type Rest<Args> = undefined extends Args ? [args?: Args, locale?: string] : [args: Args, locale?: string];

/** Messages in several locales. */
export interface Messages {
  /** Formats a message. `de-CH` falls back on `de`, then on the default bundle, and then on the parent. */
  get<Key extends keyof Keys & string>(key: Key, ...rest: Rest<Keys[Key]>): string;
  /** Like `get`, for any key. It gives `undefined` where there is no such message. */
  find(key: string, args?: MessageArguments, locale?: string): string | undefined;
  /** The same messages, with another locale where a call names none. */
  in(locale: string): Messages;
}

/** The messages of each locale, by key. The default bundle's locale is `''`. */
export type Bundles = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** The options of `createMessages()`. */
export interface MessagesOptions {
  /** The language of the default bundle, and the locale where a call names none. The default is `en`. */
  readonly defaultLocale?: string | undefined;
  /** Is asked for the keys that these bundles lack. */
  readonly parent?: Pick<Messages, 'find'> | undefined;
}

/** Locales often come from requests, so what is cached for them has a bound. */
const MAX_CACHED = 5000;

/** Makes messages from bundles in ICU MessageFormat. */
export function createMessages(bundles: Bundles, { defaultLocale = 'en', parent }: MessagesOptions = {}): Messages {
  const byLocale = new Map(
    Object.entries(bundles).map(([locale, bundle]) => [canonical(locale) ?? locale, new Map(Object.entries(bundle))]),
  );
  const formats = new Map<string, IntlMessageFormat | undefined>();
  const compile = (key: string, asked: string): IntlMessageFormat | undefined => {
    const locale = canonical(asked) ?? defaultLocale;
    const home = fallbacksOf(locale, [...byLocale.keys()]).find((one) => byLocale.get(one)?.has(key));
    if (home === undefined) return undefined;
    // Plural rules have to be those of the language that the text is in.
    const isOwnLanguage = home !== '' || locale.split('-')[0] === defaultLocale.split('-')[0];
    return formatOf(byLocale.get(home)!.get(key)!, isOwnLanguage ? locale : defaultLocale);
  };
  const view = (usual: string): Messages => {
    const find: Messages['find'] = (key, args, locale = usual) => {
      const id = `${locale}\n${key}`;
      try {
        if (formats.size >= MAX_CACHED) formats.clear();
        if (!formats.has(id)) formats.set(id, compile(key, locale));
        const format = formats.get(id);
        if (format) return [format.format<unknown>(args as Record<string, unknown>)].flat().join('');
      } catch (cause) {
        throw new Error(`Could not format the message '${key}': ${(cause as Error).message}`, { cause });
      }
      return parent?.find(key, args, locale);
    };
    const get = (key: string, args?: MessageArguments, locale?: string): string => {
      const text = find(key, args, locale);
      if (text === undefined) throw new Error(`There is no message '${key}'.`);
      return text;
    };
    return { get: get as Messages['get'], find, in: view };
  };
  return view(defaultLocale);
}
