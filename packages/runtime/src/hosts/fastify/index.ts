import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';
import { opener, type RequestScopeArguments, type RequestScopes, type Supplier, type Visit } from '../visit.js';

export type { RequestScopeOptions } from '../visit.js';

/** A plugin that gives each request a `request` scope. `supply` gives the values that the scope is supplied with. */
export function requestScope<Supply>(
  container: RequestScopes<Supply>,
  ...[supply, options]: RequestScopeArguments<FastifyRequest, FastifyReply, NoInfer<Supply>>
): FastifyPluginCallback {
  const open = opener(container, supply as Supplier<FastifyRequest, FastifyReply, Supply> | undefined, options);
  const visits = new WeakMap<FastifyRequest, Visit>();
  const within = <Result>(request: FastifyRequest, work: () => Result): Result => {
    const visit = visits.get(request);
    return visit ? visit.run(work) : work();
  };
  const plugin: FastifyPluginCallback = (app, _, registered) => {
    app.addHook('onRequest', (request, reply, done) =>
      open(
        request,
        reply,
        reply.raw,
        (visit) => {
          visits.set(request, visit);
          visit.run(done);
        },
        (error) => done(error as Error),
      ),
    );
    // A body is read in the socket's context, which is outside the scope.
    app.addHook('preValidation', (request, _reply, done) => within(request, done));
    app.addHook('onRoute', (route) => {
      const { handler } = route;
      route.handler = function (request, reply) {
        return within(request, () => handler.call(this, request, reply));
      };
    });
    registered();
  };
  // This makes the hooks hold for the instance that registers the plugin.
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'prewire',
  });
}
