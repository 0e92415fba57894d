import fs from 'node:fs';
import path from 'node:path';
import { TestProject } from './project.js';

/** Builds a library, and gives a function that installs what it would publish. */
export function library(name, files, { manifest = {}, install = [], ...options } = {}) {
  const project = new TestProject(files, {
    ...options,
    plugin: { library: true, ...options.plugin },
    manifest: { name, exports: { '.': './dist/index.js' }, ...manifest },
  });
  for (const dependency of install) dependency(project.path('node_modules'));
  expect(project.build()).toEqual([]);
  return (modules) => {
    for (const file of ['dist', 'package.json', 'prewire.index.json']) {
      fs.cpSync(project.path(file), path.join(modules, name, file), { recursive: true });
    }
  };
}
