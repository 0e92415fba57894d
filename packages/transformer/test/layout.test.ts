import fs from 'node:fs';
import path from 'node:path';
import { stronglyConnected } from '../src/model/graph.js';

test.each(['runtime', 'transformer'])(
  'no files of the %s import each other in a circle, not even for types',
  (name) => {
    const folder = path.join(__dirname, '../..', name, 'src');
    const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.c?ts$/.test(file));
    const importsOf = (file) =>
      [...fs.readFileSync(path.join(folder, file), 'utf8').matchAll(/^(?:import|export|\}).* from '(\..*)js';/gm)]
        .map(([, stem]) => path.join(path.dirname(file), `${stem}ts`))
        .filter((imported) => files.includes(imported));
    expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
    expect(stronglyConnected(files, importsOf).filter((part) => part.length > 1)).toEqual([]);
  },
);
