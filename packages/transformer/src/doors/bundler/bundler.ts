import { createUnplugin, type UnpluginOptions } from 'unplugin';
import { isError, problemWithPlace } from '../../model/problem.js';
import { slashes } from '../../read/paths.js';
import { printWarnings } from '../../build/diagnostics.js';
import { isGenerated } from '../../build/output.js';
import { Session, watchedBy, type Written } from '../../build/session.js';
import { findConfig } from '../../build/tsconfig.js';

const SOURCE = /\.[mc]?tsx?(\?.*)?$/;

/** Webpack's own types are only there if it is installed. */
interface Compilation {
  readonly errors: Error[];
  readonly fileDependencies: { add(path: string): unknown };
  readonly contextDependencies: { add(path: string): unknown };
}

interface Webpack {
  readonly context: string;
  readonly webpack: { readonly WebpackError: new (message: string) => Error };
  readonly hooks: {
    readonly beforeCompile: { tap(name: string, hook: () => void): void };
    readonly afterCompile: { tap(name: string, hook: (compilation: Compilation) => void): void };
  };
}

function createPlugin(
  options: { tsconfig?: string } | undefined,
  { framework }: { framework: string },
): UnpluginOptions {
  const isLikeWebpack = framework === 'webpack' || framework === 'rspack';
  let root: string | undefined;
  let serving = false;
  let session: Session | undefined;
  let last: (Written & { errors: string }) | undefined;
  const rebuild = (): NonNullable<typeof last> => {
    session ??= new Session(findConfig(options?.tsconfig, root));
    const result = session.write(true);
    const { problems } = result;
    printWarnings(problems);
    return (last = {
      ...result,
      errors: problems.filter(isError).map(problemWithPlace).join('\n'),
    });
  };
  const watched = (): { files: string[]; folders: string[] } => (last ? watchedBy(last) : { files: [], folders: [] });

  const transform = (code: string, id: string): { code: string; map: null } | undefined => {
    const { errors, sources } = last ?? rebuild();
    if (serving && errors && isGenerated(code)) throw new Error(errors);
    const { text, erased } = sources.get(slashes(id).replace(/\?.*/, '')) ?? {};
    // Text that another plugin has changed keeps its markers.
    return erased && text === code.replace(/^\ufeff/, '') ? { code: erased.text, map: null } : undefined;
  };

  const tap = (compiler: Webpack): void => {
    root = compiler.context;
    // Webpack resolves the entry while `buildStart` runs, and may have looked for the generated files by then.
    compiler.hooks.beforeCompile.tap('prewire', () => void rebuild());
    compiler.hooks.afterCompile.tap('prewire', (compilation) => {
      if (last?.errors) compilation.errors.push(new compiler.webpack.WebpackError(last.errors));
      const { files, folders } = watched();
      for (const file of files) compilation.fileDependencies.add(file);
      for (const folder of folders) compilation.contextDependencies.add(folder);
    });
  };

  return {
    name: 'prewire',
    enforce: 'pre',

    buildStart() {
      const { errors } = isLikeWebpack ? last! : rebuild();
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

    transform: { filter: { id: { include: SOURCE, exclude: /node_modules/ } }, handler: transform },

    vite: {
      // A worker is bundled apart, and with none of the app's plugins.
      config: () => ({ worker: { plugins: () => [{ name: 'prewire-worker', enforce: 'pre' as const, transform }] } }),
      configResolved(config: { root: string; command: string }) {
        root = config.root;
        serving = config.command === 'serve';
      },
    },

    esbuild: {
      onLoadFilter: /\.[mc]?tsx?$/,
      config: ({ absWorkingDir }) => void (root = absWorkingDir),
      setup(build) {
        build.onStart(() => ({ errors: last?.errors ? [{ text: last.errors }] : [] }));
        // esbuild takes files to watch only together with a path, so the generated files' imports are resolved here.
        build.onResolve({ filter: /\.generated\b/ }, async ({ path, pluginData, kind, importer, resolveDir }) => {
          if (pluginData === 'prewire') return undefined;
          const { files: watchFiles, folders: watchDirs } = watched();
          return {
            ...(await build.resolve(path, { kind, importer, resolveDir, pluginData: 'prewire' })),
            pluginData,
            watchFiles,
            watchDirs,
          };
        });
      },
    },

    webpack: tap,
    rspack: tap,
  };
}

/** One plugin for every bundler. */
export const bundlerPlugin: Record<'vite' | 'rollup' | 'esbuild' | 'webpack' | 'rspack', unknown> =
  createUnplugin(createPlugin);
