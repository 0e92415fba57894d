import { posix } from 'node:path';
import type { BundleEntry, readBundle } from '@prewire/runtime/bundles';
import type { Problem } from '../../model/problem.js';
import { suggest } from '../../model/spelling.js';
import type { Files } from '../extension.js';

export type { BundleEntry };

/** The messages of one locale. The default bundle's locale is `''`, and it comes first. */
export interface Bundle {
  readonly locale: string;
  readonly entries: ReadonlyMap<string, BundleEntry>;
}

/** Reads the default bundle and those beside it, such as `messages_de_CH.properties`, and checks them against it. */
export function readBundles(path: string, files: Files): { bundles: Bundle[]; problems: Problem[] } {
  const bundles: Bundle[] = [];
  const problems: Problem[] = [];
  const invalid = (message: string, fix: string, more: Partial<Problem> = {}): void =>
    void problems.push({ id: 'invalid-messages', message, details: [fix], ...more });
  let read: typeof readBundle;
  try {
    read = (files.load('@prewire/runtime/bundles') as { readBundle: typeof readBundle }).readBundle;
  } catch {
    invalid(
      "the 'messages' option needs the package intl-messageformat.",
      'Install it: npm install intl-messageformat@10',
    );
    return { bundles, problems };
  }
  const { dir, name: stem, ext } = posix.parse(path.replaceAll('\\', '/'));
  const siblings = files.list(dir).flatMap((name) => {
    const suffix = name.startsWith(stem) && name.endsWith(ext) ? name.slice(stem.length, -ext.length) : '';
    return /^[-_.][a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(suffix)
      ? [[suffix.slice(1).replaceAll('_', '-'), name] as const]
      : [];
  });
  for (const [locale, name] of [['', stem + ext] as const, ...siblings]) {
    const file = posix.join(dir, name);
    const bytes = files.read(file);
    let entries: BundleEntry[];
    try {
      if (!bytes) throw new Error(`there is no message bundle ${file}.`);
      entries = read(file, bytes);
    } catch (error) {
      invalid((error as Error).message, !bytes ? "Create it, or correct the 'messages' option." : 'Correct the file.');
      if (locale === '') break;
      continue;
    }
    const defaults = bundles[0]?.entries;
    for (const { key, line, fault, args } of entries) {
      const place = { file, line, column: 1, length: key.length };
      const original = defaults?.get(key);
      const extra =
        original && !original.fault && args.find(([arg]) => !original.args.some(([known]) => known === arg));
      if (fault)
        invalid(
          `the message '${key}' is not valid ICU MessageFormat: ${fault}.`,
          "Put a literal brace in quotes, as in '{'.",
          { place },
        );
      else if (defaults && !original)
        invalid(`the default bundle has no message '${key}'.`, suggest(key, [...defaults.keys()]), {
          place,
          warning: true,
        });
      else if (extra)
        invalid(
          `the message '${key}' uses {${extra[0]}}, which the default bundle's does not.`,
          'Use only the arguments of the default message.',
          { place },
        );
    }
    bundles.push({ locale, entries: new Map(entries.map((entry) => [entry.key, entry])) });
  }
  return { bundles, problems };
}
