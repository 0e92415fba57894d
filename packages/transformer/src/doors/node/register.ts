// `node --import @prewire/transformer/register src/main.ts`: generates, and runs the sources with the markers erased.
import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isMainThread, MessageChannel, type MessagePort } from 'node:worker_threads';
import { SetupError } from '../../build/compilers/compiler.js';
import { readText } from '../../build/disk.js';
import { isGenerated } from '../../build/output.js';
import { closeOnRestart, tracking } from './closing.js';
import { findSource, findUrl, sourceAt } from './resolve.js';
import { prepareSources, type Compiled } from './sources.js';
import type { Link } from './thread.js';

type Sources = ReturnType<typeof prepareSources>;
type Next = (subject: string, context: object) => object;

/** What Node has and its types for version 20 do not show. */
interface Loader {
  registerHooks?(
    hooks: Record<'resolve' | 'load', (subject: string, context: { parentURL?: string }, next: Next) => object>,
  ): void;
  _resolveFilename(request: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string;
}
const loader = Module as unknown as Loader;

function hookImports({ aliases, compile }: Sources): void {
  if (loader.registerHooks) {
    return loader.registerHooks({
      resolve(specifier, context, next) {
        const url = findUrl(specifier, context.parentURL, aliases);
        return url ? { url, shortCircuit: true } : next(specifier, context);
      },
      load(url, context, next) {
        const path = sourceAt(url);
        return path ? { ...compile(path), shortCircuit: true } : next(url, context);
      },
    });
  }
  const { port1, port2 } = new MessageChannel();
  port1
    .on('message', ({ path, reply }: { path: string; reply: MessagePort }) => {
      try {
        reply.postMessage(compile(path));
      } catch (error) {
        reply.postMessage(error);
      }
    })
    .unref();
  Module.register<Link>('./thread.js', pathToFileURL(__filename), {
    data: { port: port2, aliases },
    transferList: [port2],
  });
}

function hookRequire({ aliases, compile }: Sources): void {
  const resolveAsNode = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, parent, ...rest) => {
    const from = parent?.filename && sourceAt(pathToFileURL(parent.filename).href);
    return (from && findSource(request, from, aliases)) || resolveAsNode(request, parent, ...rest);
  };
  if (loader.registerHooks) return;
  for (const extension of ['.ts', '.tsx', '.cts']) {
    createRequire(__filename).extensions[extension] = (module, path) =>
      (module as unknown as { _compile(code: string, path: string): void })._compile(compile(path).source, path);
  }
}

try {
  const { aliases, compile } = prepareSources();
  const isDev = process.env.PREWIRE_DEV === String(process.ppid) && isMainThread;
  if (isDev) closeOnRestart();
  const sources = {
    aliases,
    compile(path: string): Compiled {
      const compiled = compile(path);
      return isDev && isGenerated(readText(path)!) && /\bfunction createContainer\(/.test(compiled.source)
        ? tracking(compiled)
        : compiled;
    },
  };
  process.setSourceMapsEnabled(true);
  hookImports(sources);
  hookRequire(sources);
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exit(1);
}
