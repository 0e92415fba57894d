import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import type ts from 'typescript';
import { absoluteIn, slashes } from '../../read/paths.js';
import { readText } from '../disk.js';
import { isFatal, SetupError, type Config } from './compiler.js';
import type { Sync } from './native-api.js';

export type NativeConfig = Config & { readonly parsed: Sync.ParsedCommandLine };

/** What TypeScript 7 does not pass on from a config. */
interface Written {
  readonly extends?: string | readonly string[];
  readonly include?: readonly string[];
  readonly files?: readonly string[];
  readonly compilerOptions?: { readonly plugins?: unknown };
}

export function readNativeConfig(api: Sync.API, path: string): NativeConfig {
  const parsed = api.parseConfigFile(path);
  const fault = parsed.errors.find(isFatal);
  if (fault) {
    throw new SetupError(
      `${fault.fileName ?? path}${fault.startPosition ? `:${fault.startPosition.line + 1}` : ''}: ${fault.text}`,
    );
  }
  const chain = [...chainOf(path, new Map())];
  const plugins = chain.map(([, { compilerOptions }]) => compilerOptions?.plugins).find((one) => one !== undefined);
  const [from, { include = [] }] = chain.find(([, { include, files }]) => include ?? files) ?? [
    path,
    { include: ['.'] },
  ];
  const folders = include.map((glob) =>
    absoluteIn(
      posix.dirname(from),
      glob.replace('${configDir}', posix.dirname(path)).replace(/[^/]*[*?].*/, ''),
    ).replace(/\/$/, ''),
  );
  return {
    path,
    parsed,
    fileNames: parsed.fileNames,
    options: parsed.options as unknown as ts.CompilerOptions,
    plugins: Array.isArray(plugins) ? plugins : [],
    references: (parsed.projectReferences ?? []).map((one) =>
      one.path.endsWith('.json') ? one.path : `${one.path}/tsconfig.json`,
    ),
    extended: chain.slice(1).map(([file]) => file),
    folders: folders.filter((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory()),
  };
}

/** A config and those that it extends, the strongest first. */
function chainOf(path: string, found: Map<string, Written>): Map<string, Written> {
  if (found.has(path)) return found;
  const [text, errors] = [readText(path) ?? '', [] as ParseError[]];
  const written = Object(parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true })) as Written;
  // TypeScript 7 makes what it can of a broken config, and does not say so here.
  if (errors[0]) {
    throw new SetupError(
      `${path}:${text.slice(0, errors[0].offset).split('\n').length}: this is not valid JSON (${printParseErrorCode(errors[0].error)}).`,
    );
  }
  found.set(path, written);
  for (const name of [written.extends ?? []].flat().reverse()) {
    const base = [name, `${name}.json`, `${name}/tsconfig.json`].map((one) => locate(one, path)).find(Boolean);
    if (base) chainOf(base, found);
  }
  return found;
}

function locate(name: string, from: string): string | undefined {
  try {
    const path = slashes(createRequire(from).resolve(name));
    return path.endsWith('.json') ? path : undefined;
  } catch {
    return undefined;
  }
}
