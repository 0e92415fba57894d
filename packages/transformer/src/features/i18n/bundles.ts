import { posix } from 'node:path';
import type { BundleEntry, readBundle } from '@prewire/runtime/i18n/bundles';
import { asWarning, problemAt, suggest, type Files, type Problem } from '../../extension/index.js';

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
  const invalid = (message: string, fix: string): void =>
    void problems.push({ id: 'invalid-messages', message, details: [fix] });
  let read: typeof readBundle;
  try {
    read = (files.load('@prewire/runtime/i18n/bundles') as { readBundle: typeof readBundle }).readBundle;
  } catch {
    invalid(
      "the 'messages' option needs the package intl-messageformat.",
      'Install it: npm install intl-messageformat',
    );
    return { bundles, problems };
  }

  for (const { locale, file } of bundleFiles(path, files)) {
    const bytes = files.read(file);
    try {
      if (!bytes) throw new Error(`there is no message bundle ${file}.`);
      const entries = read(file, bytes);
      problems.push(...entries.flatMap((entry) => problemWith(entry, file, bundles[0]) ?? []));
      bundles.push({ locale, entries: new Map(entries.map((entry) => [entry.key, entry])) });
    } catch (error) {
      invalid((error as Error).message, bytes ? 'Correct the file.' : "Create it, or correct the 'messages' option.");
      if (locale === '') break;
    }
  }
  return { bundles, problems };
}

function bundleFiles(path: string, files: Files): { locale: string; file: string }[] {
  const { dir, name: stem, ext } = posix.parse(path.replaceAll('\\', '/'));
  const siblings = files.list(dir).flatMap((name) => {
    const suffix = name.startsWith(stem) && name.endsWith(ext) ? name.slice(stem.length, -ext.length) : '';
    const isLocale = /^[-_.][a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(suffix);
    return isLocale ? [{ locale: suffix.slice(1).replaceAll('_', '-'), file: posix.join(dir, name) }] : [];
  });
  return [{ locale: '', file: posix.join(dir, stem + ext) }, ...siblings];
}

function problemWith(
  { key, line, fault, args }: BundleEntry,
  file: string,
  defaults: Bundle | undefined,
): Problem | undefined {
  const invalid = (message: string, fix: string): Problem =>
    problemAt('invalid-messages', { file, line, column: 1, length: key.length }, message, fix);
  if (fault) {
    return invalid(
      `the message '${key}' is not valid ICU MessageFormat: ${fault}.`,
      "Put a literal brace in quotes, as in '{'.",
    );
  }
  if (!defaults) return undefined;
  const original = defaults.entries.get(key);
  if (!original) {
    return asWarning(
      invalid(`the default bundle has no message '${key}'.`, suggest(key, [...defaults.entries.keys()])),
    );
  }
  const [extra] = args.find(([name]) => !original.args.some(([known]) => known === name)) ?? [];
  if (extra === undefined || original.fault) return undefined;
  return invalid(
    `the message '${key}' uses {${extra}}, which the default bundle's does not.`,
    'Use only the arguments of the default message.',
  );
}
