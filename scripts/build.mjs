import { copyFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root, run } from './run.mjs';

for (const name of ['runtime', 'transformer']) {
  rmSync(join(root, 'packages', name, 'dist'), { recursive: true, force: true });
}
const projects = ['runtime/tsconfig.json', 'runtime/tsconfig.cjs.json', 'transformer/tsconfig.json'];
for (const project of projects) {
  if (!run('node', 'node_modules/typescript-7/bin/tsc', '-p', `packages/${project}`)) process.exit(1);
}
writeFileSync(join(root, 'packages/runtime/dist/cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
joinKernel();
for (const name of ['runtime', 'transformer']) {
  copyFileSync(join(root, 'LICENSE'), join(root, 'packages', name, 'dist/LICENSE'));
}
// Each build error names its section, so the manual comes with the package.
rmSync(join(root, 'packages/transformer/docs'), { recursive: true, force: true });
cpSync(join(root, 'docs'), join(root, 'packages/transformer/docs'), { recursive: true });

/** Every app loads the kernel, and Node takes longer to find six small modules than to run them. */
function joinKernel() {
  const folder = join(root, 'packages/runtime/dist/esm/core/kernel');
  const parts = ['catalog', 'plain', 'owner', 'kernel', 'inputs'];
  const contents = parts.map((name) => `export * from './${name}.js';`).join('\n');
  const options = { bundle: true, format: 'esm', absWorkingDir: folder, write: false };
  const [joined] = buildSync({ stdin: { contents, resolveDir: folder }, ...options }).outputFiles;
  writeFileSync(join(folder, 'index.js'), joined.text);
  for (const name of parts) writeFileSync(join(folder, `${name}.js`), "export * from './index.js';\n");
}
