// The hooks of a Node that has no `registerHooks`. They run in a thread of their own, and ask the main one to compile.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { findUrl, sourceAt, type Aliases } from './resolve.js';
import type { Compiled } from './sources.js';

export interface Link {
  readonly port: MessagePort;
  readonly aliases: Aliases;
}

let link: Link;

export const initialize: InitializeHook<Link> = (given) => void (link = given);

export const resolve: ResolveHook = (specifier, context, next) =>
  next(findUrl(specifier, context.parentURL, link.aliases) ?? specifier, context);

export const load: LoadHook = async (url, context, next) => {
  const path = sourceAt(url);
  if (!path) return next(url, context);
  const { port1, port2 } = new MessageChannel();
  link.port.postMessage({ path, reply: port2 }, [port2]);
  const answer = await new Promise<Compiled | Error>((done) => port1.once('message', done));
  port1.close();
  if (answer instanceof Error) throw answer;
  // Without a source, CommonJS is left to `require`, which has its own hook.
  return { format: answer.format, shortCircuit: true, ...(answer.format === 'module' && { source: answer.source }) };
};
