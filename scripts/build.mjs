import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

for (const name of ['runtime', 'transformer']) {
  rmSync(join(root, 'packages', name, 'dist'), { recursive: true, force: true });
}
const projects = ['runtime/tsconfig.json', 'runtime/tsconfig.cjs.json', 'transformer/tsconfig.json'];
for (const project of projects) {
  if (!run('node', 'node_modules/typescript/bin/tsc', '-p', `packages/${project}`)) process.exit(1);
}
writeFileSync(join(root, 'packages/runtime/dist/cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
for (const name of ['runtime', 'transformer']) {
  copyFileSync(join(root, 'LICENSE'), join(root, 'packages', name, 'dist/LICENSE'));
}
