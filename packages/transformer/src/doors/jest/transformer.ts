import { createRequire } from 'node:module';
import { generateFor, isGeneratedFor } from './generate-once.js';

interface Call {
  readonly config: { readonly rootDir: string };
  readonly supportsStaticESM: boolean;
}
type Hook = (text: string, path: string, call: Call) => unknown;
type Transformer = Record<'getCacheKey' | 'getCacheKeyAsync' | 'process' | 'processAsync', Hook>;

/** ts-jest, from the project. It generates first if the project's own `globalSetup` has replaced the preset's. */
function createTransformer(options: object = {}): Transformer {
  let inner: Transformer | undefined;
  const create = ({ config: { rootDir }, supportsStaticESM }: Call): Transformer => {
    if (!isGeneratedFor(rootDir)) generateFor(rootDir);
    const { default: tsJest } = createRequire(`${rootDir}/package.json`)('ts-jest') as {
      default: { createTransformer(options: object): Transformer };
    };
    // Without --experimental-vm-modules Jest runs CommonJS, whatever the project builds.
    const format = supportsStaticESM
      ? { useESM: true }
      : { tsconfig: { module: 'commonjs', verbatimModuleSyntax: false, isolatedModules: true } };
    return tsJest.createTransformer({ ...format, ...options });
  };
  const hook =
    (name: keyof Transformer): Hook =>
    (text, path, call) =>
      (inner ??= create(call))[name](text, path, call);
  return {
    getCacheKey: hook('getCacheKey'),
    getCacheKeyAsync: hook('getCacheKeyAsync'),
    process: hook('process'),
    processAsync: hook('processAsync'),
  };
}

export default { createTransformer };
