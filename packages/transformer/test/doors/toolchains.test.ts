import fs from 'node:fs';
import { createRequire } from 'node:module';
import { app, currentNode, root, soon, testOnCurrentNode, TestProject } from '../project.js';

const lamp = app(`@Component export class Wall { watts = 40; }
  @Component({ lazy: true }) export class Lamp { constructor(readonly wall: Provider<Wall>) {} }`);
const WATTS = "createContainer().get('lamp').wall().watts";
const sources = { 'src/lamp.ts': lamp, 'src/main.ts': app(`console.log(${WATTS});`) };
const bundled = { module: 'preserve', noEmit: true, declaration: false, rootDir: undefined };
const examples = `${root}/packages/examples`;
const tool = (file) => `${examples}/node_modules/${file}`;
const succeeds = (result) => expect(result).toMatchObject({ status: 0 });

/** Runs one of a project's scripts with the workspace's commands. */
const script = (project, name, env) =>
  project.exec('npm', ['run', '--silent', name], {
    env: { PATH: `${project.path('node_modules/.bin')}:${examples}/node_modules/.bin:${process.env.PATH}`, ...env },
  });

test('Vite, set up by init: tsc -b passes on a clean checkout, and a worker has no markers', () => {
  const project = new TestProject(
    {
      'src/lamp.ts': lamp,
      'src/worker.ts': app(`console.log(${WATTS});`),
      'src/page.ts': "new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });",
      'index.html': '<script type="module" src="/src/page.ts"></script>',
      'vite.config.ts': "import { defineConfig } from 'vite';\n\nexport default defineConfig({\n  plugins: [],\n});\n",
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': JSON.stringify({
        compilerOptions: { ...bundled, target: 'es2023', types: [], skipLibCheck: true },
        include: ['src'],
      }),
    },
    {
      manifest: {
        scripts: { build: 'node node_modules/typescript/bin/tsc -b && vite build', check: 'tsc -b' },
        devDependencies: { vite: '*' },
      },
    },
  ).onSeven();
  expect(project.prewire('generate').output).toContain('broken-setup');
  for (const name of ['container', 'class-index']) fs.rmSync(project.path(`src/${name}.generated.ts`));
  succeeds(project.prewire('init', '--no-install'));
  for (const name of ['check', 'build']) succeeds(script(project, name));
  const worker = fs.readdirSync(project.path('dist/assets')).find((name) => name.startsWith('worker'));
  expect(project.run(`dist/assets/${worker}`)).toBe('40\n');
});

test('Next.js with Turbopack, set up by init, builds twice', () => {
  // Turbopack follows no link that leaves its root.
  const dir = `${examples}/.work/next-${process.pid}`;
  const page = `import { createContainer } from '../container.generated';
    export default function Page() { return <p>{\`watts \${${WATTS}}\`}</p>; }`;
  const project = new TestProject(
    {
      'src/lamp.ts': lamp,
      'src/app/page.tsx': page,
      'src/app/layout.tsx':
        'export default function Layout({ children }: { children: React.ReactNode }) { return <html><body>{children}</body></html>; }',
      'next.config.mjs': `export default { turbopack: { root: ${JSON.stringify(root)} }, experimental: { cpus: 1 } };`,
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          ...bundled,
          module: 'esnext',
          moduleResolution: 'bundler',
          target: 'es2017',
          lib: ['dom', 'esnext'],
          jsx: 'react-jsx',
          strict: true,
          skipLibCheck: true,
          plugins: [{ name: 'next' }],
        },
        include: ['next-env.d.ts', 'src', '.next/types/**/*.ts'],
      }),
    },
    { dir, manifest: { scripts: { dev: 'next dev', build: 'next build' }, dependencies: { next: '*' } } },
  );
  try {
    succeeds(project.prewire('init', '--no-install'));
    expect(JSON.parse(project.read('package.json')).scripts.dev).toBe('prewire generate --watch --exec "next dev"');
    succeeds(script(project, 'build', { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' }));
    expect(project.read('.next/server/app/index.html')).toContain('watts 40');
    expect(project.prewire('generate').output).toBe('The generated files are up to date.\n');
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
});

test('webpack with a ts-loader that checks types', () => {
  const project = new TestProject(
    {
      ...sources,
      'src/named.ts': app(
        "const NAME = 'spare'; @Component({ name: NAME }) export class Spare { constructor(readonly wall: Named<'wall', object>) {} }",
      ),
      'build.js': `import webpack from 'webpack'; import prewire from '@prewire/transformer/webpack';
        const rules = [{ test: /\\.ts$/, loader: 'ts-loader' }];
        webpack({ mode: 'development', entry: './src/main.ts', resolve: { extensionAlias: { '.js': ['.ts', '.js'] } }, module: { rules }, plugins: [prewire()] }, (error, stats) => {
          if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
        });`,
    },
    { compilerOptions: { module: 'esnext', moduleResolution: 'bundler', declaration: false } },
  );
  project.run('build.js');
  expect(project.run()).toBe('40\n');
});

test('Rspack', () => {
  const project = new TestProject({
    ...sources,
    'build.js': `import { rspack } from '@rspack/core'; import prewire from '@prewire/transformer/rspack';
      const rules = [{ test: /\\.ts$/, loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript' } } } }];
      rspack({ entry: './src/main.ts', resolve: { extensionAlias: { '.js': ['.ts', '.js'] } }, module: { rules }, plugins: [prewire()] }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  })
    .install('@rspack/core')
    .onSeven();
  project.run('build.js');
  expect(project.run()).toBe('40\n');
});

testOnCurrentNode('tsdown', () => {
  const project = new TestProject({
    ...sources,
    'build.js':
      "import { build } from 'tsdown'; import prewire from '@prewire/transformer/rollup'; await build({ entry: 'src/main.ts', dts: false, plugins: [prewire()] });",
  })
    .install('tsdown')
    .onSeven();
  succeeds(project.exec(currentNode, ['build.js']));
  expect(project.run('dist/main.mjs')).toBe('40\n');
});

test('ts-node', () => {
  const files = { ...sources, 'src/main.ts': sources['src/main.ts'].replace('.generated.js', '.generated') };
  const project = new TestProject(files, { manifest: { type: 'commonjs' } });
  succeeds(project.prewire('generate'));
  expect(project.node(tool('ts-node/dist/bin.js'), '--transpile-only', 'src/main.ts').output).toBe('40\n');
});

describe('from the sources', () => {
  const files = { ...sources, 'src/main.ts': sources['src/main.ts'].replace('.generated.js', '.generated.ts') };
  const run = {
    Bun: ['bun', 'src/main.ts'],
    Deno: ['deno', 'run', '--node-modules-dir=manual', '--allow-read', 'src/main.ts'],
  };
  test.each(Object.keys(run))('%s, with decorators and with comments', (name) => {
    const project = new TestProject(files, {
      compilerOptions: { ...bundled, allowImportingTsExtensions: true },
      manifest: { dependencies: { '@prewire/runtime': '*' } },
    });
    const [command, ...args] = run[name];
    project.onSeven().install('@prewire/runtime');
    for (const step of [['generate'], ['migrate', '--to', 'comments']]) {
      succeeds(project.prewire(...step));
      expect(
        project.exec(tool(`.bin/${command}`), args, {
          env: { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
        }),
      ).toMatchObject({ stdout: '40\n' });
    }
  });
});

test("Cloudflare's workerd", async () => {
  const project = new TestProject({
    'src/lamp.ts': lamp,
    'src/main.ts': app(`export default { fetch: () => new Response(String(${WATTS})) };`),
    'build.js': `import { build } from 'esbuild'; import prewire from '@prewire/transformer/esbuild';
      const { warnings } = await build({ entryPoints: ['src/main.ts'], bundle: true, format: 'esm', outfile: 'worker.js', plugins: [prewire()] });
      process.exitCode = warnings.length;`,
    'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  }).onSeven();
  project.run('build.js');
  const { default: workerd } = createRequire(`${examples}/package.json`)('workerd');
  await project.watching(
    ['serve', 'worker.capnp', '--control-fd=1'],
    async (log) => {
      const port = await soon(() => /"port":(\d+)/.exec(log.text)[1]);
      expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toBe('40');
    },
    workerd,
  );
});

test("init runs the Nest CLI's scripts after generating, and replaces tsc on TypeScript 7", () => {
  const adopted = (manifest) => {
    const project = new TestProject(sources, { manifest }).onSeven();
    for (let round = 0; round < 2; round++) succeeds(project.prewire('init', '--no-install'));
    return JSON.parse(project.read('package.json')).scripts;
  };
  expect(
    adopted({
      scripts: { build: 'nest build', dev: 'nest start --watch', lint: 'eslint' },
      devDependencies: { '@nestjs/cli': '*' },
    }),
  ).toEqual({
    build: 'prewire generate && nest build',
    dev: 'prewire generate --watch --exec "nest start --watch"',
    lint: 'eslint',
  });
  expect(adopted({ scripts: { build: 'rm -r dist && tsc -p .', all: 'tsc -b' } })).toEqual({
    build: 'rm -r dist && prewire build -p .',
    all: 'prewire generate && tsc -b',
  });
});

test('generate --watch runs a command once the files are there, and ends with it', () => {
  expect(
    new TestProject(sources)
      .onSeven()
      .prewire('generate', '--watch', '--exec', 'test -f src/container.generated.ts && exit 7').status,
  ).toBe(7);
});
