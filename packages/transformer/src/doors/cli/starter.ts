import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../build/disk.js';
import { ENTRY } from '../../build/plugin-entry.js';
import { PLUGIN } from '../../build/tsconfig.js';

export const STARTER_SCRIPTS: Readonly<Record<string, string>> = {
  build: 'prewire build',
  start: 'node --enable-source-maps dist/main.js',
  dev: 'prewire dev',
  test: `node --import ${PLUGIN}/register --test src/greeter.test.ts`,
};

const TSCONFIG = `{
  "compilerOptions": {
    "target": "es2023",
    "module": "nodenext",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    "sourceMap": true,
    "rootDir": "src",
    "outDir": "dist",
    "plugins": [${ENTRY}]
  },
  "include": ["src"]
}
`;

const SOURCES = {
  'src/greeter.ts': `import { Component } from '@prewire/runtime';

export interface Clock {
  now(): Date;
}

@Component
export class SystemClock implements Clock {
  now(): Date {
    return new Date();
  }
}

@Component
export class Greeter {
  constructor(private readonly clock: Clock) {}

  greet(name: string): string {
    return \`Hello, \${name}. It is \${this.clock.now().getUTCFullYear()}.\`;
  }
}
`,
  'src/main.ts': `import { closeOnSignals } from '@prewire/runtime';
import { createContainer } from './container.generated.js';
import { Greeter } from './greeter.js';

const container = createContainer();
closeOnSignals(container);
console.log(container.get(Greeter).greet('world'));
`,
  'src/greeter.test.ts': `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createContainer } from './container.generated.js';
import { Greeter } from './greeter.js';

test('the greeting tells the year', () => {
  const container = createContainer({ overrides: { systemClock: { now: () => new Date(0) } } });
  assert.equal(container.get(Greeter).greet('you'), 'Hello, you. It is 1970.');
});
`,
};

/** Writes a config, and a small project if `withSources`. No file is ever replaced. Gives the names of those written. */
export function writeStarter(folder: string, withSources: boolean): string[] {
  const files = {
    'package.json': '{\n  "private": true\n}\n',
    'tsconfig.json': TSCONFIG,
    '.gitignore': 'node_modules/\ndist/\n*.generated.ts\n',
    ...(withSources && SOURCES),
  };
  const missing = Object.entries(files).filter(([name]) => !existsSync(join(folder, name)));
  for (const [name, text] of missing) writeWhole(join(folder, name), text);
  return missing.map(([name]) => name);
}
