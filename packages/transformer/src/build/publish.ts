import { posix } from 'node:path';
import { importedFor } from '../check/not-exported.js';
import type { GeneratedFile } from '../extension/extension.js';
import type { Component } from '../model/component.js';
import type { Model, Place } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { INDEX_FILE, INDEX_VERSION, printIndex } from '../model/stored-index.js';
import { nameOfId } from '../model/type-ref.js';
import type { Manifest } from '../read/public-entries.js';
import type { Reading } from '../read/read.js';
import { readManifest } from './packages.js';

/** A library's `package.json`. A referenced project that has none goes by its folder's name. */
export function libraryManifest(directory: string): Manifest & { readonly name: string } {
  const manifest = readManifest(directory);
  return manifest?.name ? { ...manifest, name: manifest.name } : { name: posix.basename(directory) };
}

/** Writes a library's index, and says what would keep apps from using it. */
export function publish(
  reading: Reading,
  manifest: Manifest & { name: string },
  components: readonly Component[],
): { file: GeneratedFile; problems: Problem[] } {
  const { model, sharedNames, publicDeclarations: declarations = model.declarations } = reading;
  const { name, files } = manifest;
  const unreachable = components
    .flatMap(importedFor)
    .filter(({ id }) => model.declarations[id]?.asValue?.file !== undefined && !declarations[id]?.asValue);
  const problems = unreachable.map(({ id, place }): Problem => ({
    id: 'not-exported',
    place,
    message: `no public entry of ${name} exports ${nameOfId(id)}, so an app cannot import it.`,
    details: ["Export it from a file that the 'exports' of package.json names."],
  }));
  if (files && !files.some((entry) => entry.includes(INDEX_FILE) || /^(\.\/)?\*+(\.json)?$/.test(entry))) {
    problems.push({
      id: 'invalid-index',
      warning: true,
      message: `${INDEX_FILE} would not be published.`,
      details: ["Add it to 'files' in package.json."],
    });
  }
  // Classes that apps cannot import are kept for their members, but are not listed in an app's class index.
  const classes = model.classes.map((found) =>
    declarations[found.id]?.asValue ? found : { ...found, unscanned: true },
  );
  const withName = (key: string, value: unknown): unknown =>
    key === 'place' ? { ...(value as Place), file: posix.join(name, (value as Place).file) } : value;
  const stored = JSON.parse(JSON.stringify({ ...model, declarations, classes }, withName)) as Model;
  return {
    file: {
      path: INDEX_FILE,
      text: printIndex({ format: 'prewire-index', version: INDEX_VERSION, name, sharedNames, model: stored }),
    },
    problems,
  };
}
