import { createUnplugin, type UnpluginOptions } from 'unplugin';
import { isError, problemWithPlace } from '../../model/problem.js';
import { slashes } from '../../read/paths.js';
import { classicProgram } from '../../build/compilers/classic.js';
import { eraseText } from '../../build/erase-text.js';
import { erasuresIn } from '../../build/erase.js';
import type { Build } from '../../build/generate.js';
import { isGenerated } from '../../build/output.js';
import { Session } from '../../build/session.js';
import { findConfig } from '../../build/tsconfig.js';

const SOURCE = /\.[mc]?tsx?(\?.*)?$/;

/** Webpack's own types are only there if it is installed. */
interface Compilation {
  readonly errors: Error[];
  readonly fileDependencies: { add(path: string): unknown };
  readonly contextDependencies: { add(path: string): unknown };
}

function createPlugin(
  options: { tsconfig?: string } | undefined,
  { framework }: { framework: string },
): UnpluginOptions {
  let root: string | undefined;
  let serving = false;
  let session: Session | undefined;
  let last: { build: Build; errors: string; erasures?: ReturnType<typeof erasuresIn> } | undefined;
  const rebuild = (): NonNullable<typeof last> => {
    session ??= new Session(findConfig(options?.tsconfig, root));
    const { build, problems } = session.write();
    for (const problem of problems.filter(({ warning }) => warning)) {
      console.warn(`warning: ${problemWithPlace(problem)}`);
    }
    return (last = {
      build,
      errors: problems.filter(isError).map(problemWithPlace).join('\n'),
    });
  };
  const watched = (): { files: string[]; folders: string[] } =>
    last ? session!.watched(last.build) : { files: [], folders: [] };

  return {
    name: 'prewire',
    enforce: 'pre',

    buildStart() {
      const { errors } = framework === 'webpack' ? last! : rebuild();
      if (framework === 'rollup' || (framework === 'vite' && !serving)) {
        for (const path of Object.values(watched()).flat()) this.addWatchFile(path);
      }
      // A dev server or a watcher has to live on. There the errors surface when the container is loaded.
      if (errors && !serving && (framework === 'rollup' || framework === 'vite')) throw new Error(errors);
    },

    watchChange(id) {
      const path = slashes(id);
      const isOwnOutput = last?.build.files.some((file) => path.endsWith(`/${file.path}`));
      const { files, folders } = watched();
      if (
        serving &&
        !isOwnOutput &&
        (files.includes(path) || folders.some((folder) => path.startsWith(`${folder}/`)))
      ) {
        rebuild();
      }
    },

    transform: {
      filter: { id: { include: SOURCE, exclude: /node_modules/ } },
      handler(code, id) {
        const path = slashes(id).replace(/\?.*/, '');
        const { errors } = last ?? rebuild();
        if (serving && errors && isGenerated(code)) throw new Error(errors);
        const { program, host } = session!.last!;
        const file = program.getSourceFile(path);
        // Text that another plugin has changed keeps its markers, which do no harm.
        if (!file || file.text !== code.replace(/^\ufeff/, '')) return undefined;
        const { project, find } = (last!.erasures ??= erasuresIn(classicProgram(session!.compiler.ts, program, host)));
        const erasures = find(file);
        return erasures && { code: eraseText(project, file, erasures), map: null };
      },
    },

    vite: {
      configResolved(config: { root: string; command: string }) {
        root = config.root;
        serving = config.command === 'serve';
      },
    },

    esbuild: {
      config: ({ absWorkingDir }) => void (root = absWorkingDir),
      setup(build) {
        build.onStart(() => ({ errors: last?.errors ? [{ text: last.errors }] : [] }));
        build.onResolve({ filter: /\.generated\b/ }, () => ({
          watchFiles: watched().files,
          watchDirs: watched().folders,
        }));
      },
    },

    webpack(compiler) {
      root = compiler.context;
      // Webpack resolves the entry while `buildStart` runs, and may have looked for the generated files by then.
      compiler.hooks.beforeCompile.tap('prewire', () => void rebuild());
      compiler.hooks.afterCompile.tap('prewire', (compilation: Compilation) => {
        if (last?.errors) compilation.errors.push(new compiler.webpack.WebpackError(last.errors));
        for (const file of watched().files) compilation.fileDependencies.add(file);
        for (const folder of watched().folders) compilation.contextDependencies.add(folder);
      });
    },
  };
}

/** One plugin for every bundler. */
export const bundlerPlugin: Record<'vite' | 'rollup' | 'esbuild' | 'webpack', unknown> = createUnplugin(createPlugin);
