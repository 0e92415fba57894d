import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { findCurrentNode } from '../../../scripts/current-node.cjs';
import { transformProgram } from '../src/doors/plugin/plugin.js';

export const root = path.resolve(__dirname, '../../..');
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'prewire-test-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const links = {
  '@prewire/runtime': 'packages/runtime',
  '@prewire/transformer': 'packages/transformer',
  '@types/node': 'node_modules/@types/node',
  typescript: 'node_modules/typescript',
  'fast-check': 'node_modules/fast-check',
  ...Object.fromEntries(['jest', 'ts-jest'].map((name) => [name, `node_modules/${name}`])),
  ...Object.fromEntries(
    [
      'esbuild',
      'rollup',
      'rollup-plugin-esbuild',
      'ts-loader',
      'vite',
      'vitest',
      'webpack',
      'tsx',
      '@swc/core',
      'inversify',
      'tsyringe',
      'reflect-metadata',
      'kysely',
      'hono',
      '@hono/node-server',
      'class-validator',
      'express',
      '@types/express',
      'zod',
      'drizzle-orm',
      'pino',
      'ioredis',
      '@nestjs/common',
    ].map((name) => [name, `packages/examples/node_modules/${name}`]),
  ),
};
for (const [name, target] of Object.entries(links)) {
  link(path.join(root, target), path.join(scratch, 'node_modules', name));
}

export function link(target, at) {
  fs.mkdirSync(path.dirname(at), { recursive: true });
  fs.symlinkSync(target, at, 'junction');
}

/** Generated code is held to the strictest flags in every test. */
const STRICTEST = {
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2023', 'esnext.disposable'],
  types: ['node'],
  skipLibCheck: true,
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitReturns: true,
  declaration: true,
  rootDir: 'src',
  outDir: 'dist',
};

const VALUES =
  'Component Service Repository Configuration Provides Inject PostConstruct PreDestroy On Indexed Converter annotation supplied closeOnSignals';
const TYPES =
  'Duration DataSize Named Provider Factory Assisted Value Publisher Container ComponentProcessor ContainerStarted ContainerClosing';

/** Puts the imports that a source needs on its first line, so that its line numbers hold. */
export function app(source) {
  const code = source.replace(/'[^'\n]*'|\/\/.*/g, '');
  const used = (names) => names.split(' ').filter((name) => new RegExp(`(?<![\\w./])${name}\\b(?!:)`).test(code));
  const from = (names, module) => (names.length ? `import { ${names.join(', ')} } from '${module}';` : '');
  return [
    /\bassert\b/.test(code) ? "import assert from 'node:assert/strict';" : '',
    /\bsleep\(/.test(code) ? "import { setTimeout as sleep } from 'node:timers/promises';" : '',
    from([...used(VALUES), ...used(TYPES).map((name) => `type ${name}`)], '@prewire/runtime'),
    from(used('createContainer Types'), './container.generated.js'),
    from(used('classIndex'), './class-index.generated.js'),
    source,
  ].join('');
}

const parsed = new Map();
let count = 0;

/** A project on disk, built by the real compiler and run by a real process. */
export class TestProject {
  warnings = [];

  constructor(
    files,
    { compilerOptions = {}, plugin = {}, manifest = {}, dir = path.join(scratch, `p${++count}`), config = {} } = {},
  ) {
    this.dir = dir;
    const plugins = [{ transform: '@prewire/transformer', transformProgram: true, ...plugin }];
    this.write({
      'package.json': JSON.stringify({ name: 'app', type: 'module', ...manifest }),
      'tsconfig.json': JSON.stringify(
        { compilerOptions: { ...STRICTEST, ...compilerOptions, plugins }, include: ['src'], ...config },
        null,
        2,
      ),
      ...(typeof files === 'string' ? { 'src/main.ts': app(files) } : files),
    });
  }

  path(name) {
    return path.join(this.dir, name);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), text);
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  /** Does what `tspc` does, in this process so that the standard library is parsed once. Returns the errors. */
  build() {
    const config = ts.getParsedCommandLineOfConfigFile(this.path('tsconfig.json'), undefined, ts.sys);
    const host = ts.createCompilerHost(config.options);
    const parse = host.getSourceFile;
    host.getSourceFile = (name, ...rest) => {
      if (name.startsWith(scratch)) return parse(name, ...rest);
      if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
      return parsed.get(name);
    };
    const first = ts.createProgram({
      rootNames: config.fileNames,
      options: config.options,
      host,
      projectReferences: config.projectReferences,
    });
    const warn = jest.spyOn(console, 'warn').mockImplementation((text) => this.warnings.push(text));
    const program = transformProgram(first, host, config.options.plugins[0], { ts });
    warn.mockRestore();
    const diagnostics = ts.sortAndDeduplicateDiagnostics([
      ...ts.getPreEmitDiagnostics(program),
      ...program.emit().diagnostics,
    ]);
    return diagnostics.map(({ file, start, messageText }) => {
      const place = file
        ? `${path.relative(this.dir, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1} `
        : '';
      return place + ts.flattenDiagnosticMessageText(messageText, '\n');
    });
  }

  /** Gives the project a package of its own, from the workspace's `packages/<holder>`. */
  install(name, as = name, holder = 'examples') {
    link(path.join(root, 'packages', holder, 'node_modules', name), this.path(`node_modules/${as}`));
    return this;
  }

  onSeven() {
    return this.install('typescript-7', 'typescript');
  }

  exec(command, args = [], options = {}) {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: this.dir,
      encoding: 'utf8',
      timeout: 170_000,
      ...options,
      env: { ...process.env, ...options.env },
    });
    return { status, stdout, output: stdout + stderr };
  }

  node(...args) {
    return this.exec(process.execPath, args);
  }

  tspc(...args) {
    return this.node(bin.tspc, ...args);
  }

  tsc(...args) {
    return this.node(bin.of('typescript/bin/tsc'), ...args);
  }

  prewire(...args) {
    return this.node(bin.prewire, ...args);
  }

  /** Starts a process that keeps running, and stops it once `use` is done with its output. */
  async watching(args, use, command = process.execPath) {
    const child = spawn(command, args, { cwd: this.dir, stdio: ['pipe', 'pipe', 'pipe'] });
    const log = { text: '', stdin: child.stdin, kill: (signal) => child.kill(signal) };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log.text += chunk));
    try {
      await use(log);
    } catch (error) {
      error.message += `\n${log.text.slice(-3000)}`;
      throw error;
    } finally {
      child.kill('SIGKILL');
    }
  }

  /** Runs a built program, which asserts for itself. A top-level `await` that never ends fails it too. */
  run(entry = 'dist/main.js', ...flags) {
    const { status, output } = this.node(...flags, entry);
    if (status !== 0) throw new Error(`${entry} exited with ${status}:\n${output}`);
    return output;
  }
}

/** Expects a project to build with no error and to run to its end. */
export function expectRuns(files, options, ...flags) {
  const project = new TestProject(files, options);
  expect(project.build()).toEqual([]);
  project.output = project.run('dist/main.js', ...flags);
  return project;
}

/** Like `expectRuns`, and then again on TypeScript 7, where it has to generate the same with decorators and with comments. */
export function expectRunsEverywhere(files, options, ...flags) {
  const project = expectRuns(files, options, ...flags);
  const twin = new TestProject({}).onSeven();
  fs.cpSync(project.dir, twin.dir, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (file) => file !== project.path('dist'),
  });
  twin.run(path.join(__dirname, 'twin.cjs'));
  twin.run('dist/main.js', ...flags);
  return project;
}

/** Like `expectRuns`, with TypeScript 7, which checks a large project much sooner. */
export function expectRunsOnSeven(files, options) {
  const project = new TestProject(files, options).onSeven();
  expect(project.prewire('build')).toMatchObject({ status: 0, stdout: '' });
  project.output = project.run();
  return project;
}

/** Expects just the errors that `// error: id words` comments name, each on its comment's line. */
export function expectErrors(files, options) {
  const project = new TestProject(files, options);
  const sources = typeof files === 'string' ? { 'src/main.ts': files } : files;
  const expected = Object.entries(sources).flatMap(([name, text]) =>
    text.split('\n').flatMap((line, index) => {
      const [id, ...words] = /\/\/ error: (.+)$/.exec(line)?.[1].split(' ') ?? [];
      return id ? [{ head: `${name}:${index + 1} prewire(${id}):`, words }] : [];
    }),
  );
  expect(expected.length).toBeGreaterThan(0);
  const errors = project.build();
  const matches = (error, { head, words }) => error.startsWith(head) && words.every((word) => error.includes(word));
  expect({
    unexpected: errors.filter((error) => !expected.some((one) => matches(error, one))),
    unmet: expected.filter((one) => !errors.some((error) => matches(error, one))),
  }).toEqual({ unexpected: [], unmet: [] });
  expect(errors).toHaveLength(expected.length);
  return project;
}

/** Expects a project to run, with just the warnings that `// warning: id words` comments name. */
export function expectWarnings(source, options) {
  const project = expectRunsEverywhere(source, options);
  const expected = source.split('\n').flatMap((line, index) => {
    const [id, ...words] = /\/\/ warning: (.+)$/.exec(line)?.[1].split(' ') ?? [];
    return id
      ? [
          expect.stringMatching(
            new RegExp(
              `main.ts:${index + 1}:\\d+ - prewire\\(${id}\\)${words.map((word) => `(?=[^]*${word})`).join('')}`,
            ),
          ),
        ]
      : [];
  });
  expect(project.warnings).toEqual(expected);
  return project;
}

/** Waits until a check stops throwing. */
export async function soon(check) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await check();
    } catch (error) {
      if (attempt === 600) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

/** A current Node, which `.ci/run` installs. */
export const currentNode = findCurrentNode();
/** A test that needs one. `npm test` names those that it has skipped. */
export const testOnCurrentNode = currentNode ? test : test.skip;

export const bin = {
  tspc: path.join(root, 'node_modules/ts-patch/bin/tspc.js'),
  prewire: path.join(root, 'packages/transformer/bin/prewire.js'),
  of: (file) => path.join(scratch, 'node_modules', file),
};
