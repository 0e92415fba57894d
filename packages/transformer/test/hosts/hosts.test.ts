import { app, TestProject } from '../project.js';

function expectRunsWith(packages, source, options) {
  const project = new TestProject(source, options).onSeven();
  for (const [name, as] of Object.entries(packages)) project.install(name, as);
  expect(project.prewire('build')).toMatchObject({ status: 0 });
  project.run();
}

const SHOP = `
  export interface User { name: string }
  export const user = supplied<User>({ scope: 'request' });
  const steps: string[] = [];
  @Component({ scope: 'request' }) export class Cart { constructor(readonly user: User) {} @PreDestroy end() { steps.push('closed ' + this.user.name); } }
  @Component export class Till { constructor(readonly cart: Provider<Cart>) {} @PreDestroy end() { steps.push('till'); } }
  const container = createContainer();
  const serve = () => { const { name } = container.get(Till).cart().user; steps.push('served ' + name); return name; };
  const supply = async ({ url }: { url: string }) => ({ user: { name: url.split('?')[1] ?? assert.fail('who?') } });`;

const VISITS = `
  const after = async (name: string) => { while (!steps.includes('closed ' + name)) await sleep(10); return steps.splice(0); };
  const post = async (path: string, signal: AbortSignal | null = null) =>
    (await fetch(url + path, { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' }, signal })).text();
  const leave = async (path: string) => {
    const client = new AbortController();
    void once(entered, 'handler').then(() => client.abort());
    await assert.rejects(post(path, client.signal));
  };
  assert.deepEqual(await Promise.all([post('/slow?a'), post('/slow?b')]), ['a', 'b']);
  await after('b'); await sleep(50); steps.length = 0;
  assert.equal((await fetch(url + '/slow', { method: 'POST' })).status, 500);
  for (const path of ['/slow', '/callback']) {
    await leave(path + '?gone');
    assert.deepEqual(await after('gone'), ['served gone', 'closed gone']);
  }
  await post('/afterwards?late');
  assert.deepEqual(await after('late'), ['served late', 'closed late']);
  await leave('/never?lost');
  assert.deepEqual(await after('lost'), ['served lost', 'closed lost']);
  await leave('/slow?last');
  await container.close();
  assert.deepEqual(steps, ['served last', 'closed last', 'till']);`;

const EVENTS = `import { EventEmitter, once } from 'node:events';
  const entered = new EventEmitter();
  const pause = () => { entered.emit('handler'); return sleep(150); };`;

test.each(['express', 'express-4'])('%s: a scope lasts until its handler has finished', (name) => {
  expectRunsWith(
    { [name]: 'express', '@types/express': '@types/express' },
    `import express from 'express'; import { requestScope } from '@prewire/runtime/express';
    ${EVENTS} ${SHOP}
    // @ts-expect-error The scope has to be supplied.
    void (() => requestScope(container));
    const server = express().set('env', 'test').use(requestScope(container, supply, { grace: 1000 })).use(express.json())
      .post('/slow', async (_, response) => { await pause(); response.send(serve()); })
      .post('/callback', (_, response) => void pause().then(() => response.send(serve())))
      .use(express.Router().post('/afterwards', async (_, response) => { response.end(); await pause(); serve(); }))
      .post('/never', () => { serve(); void pause(); })
      .listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = 'http://127.0.0.1:' + (server.address() as { port: number }).port;
    ${VISITS}
    server.closeAllConnections(); server.close();`,
  );
});

test('Fastify: a scope lasts until its handler has finished', () => {
  expectRunsWith(
    { fastify: 'fastify' },
    `import fastify from 'fastify'; import { requestScope } from '@prewire/runtime/fastify';
    ${EVENTS} ${SHOP}
    const server = fastify({ forceCloseConnections: true });
    await server.register(requestScope(container, supply, { grace: 1000 }));
    const url = await server
      .post('/slow', async () => { await pause(); return serve(); })
      .post('/callback', (_, reply) => void pause().then(() => reply.send(serve())))
      .post('/afterwards', async (_, reply) => { void reply.send(); await pause(); serve(); })
      .post('/never', () => { serve(); void pause(); })
      .listen({ port: 0, host: '127.0.0.1' });
    ${VISITS}
    await server.close();`,
  );
});

test("Nest gets components, supplies values from each module's own view, and closes the container", () => {
  expectRunsWith(
    { '@nestjs/core': '@nestjs/core' },
    {
      'src/main.ts': app(`
      import 'reflect-metadata';
      import { Injectable, Module } from '@nestjs/common';
      import { NestFactory } from '@nestjs/core';
      import { component, componentsModule } from '@prewire/runtime/nest';
      const steps: string[] = [];
      export const region = supplied<number>();
      export const crate = supplied<string>({ scope: 'transient' });
      @Component export class Depot { constructor(readonly region: number) {} @PreDestroy end() { steps.push('depot'); } }
      @Component({ lazy: true }) export class Apples { constructor(readonly crate: string, readonly depot: Depot) {} }
      @Component({ lazy: true }) export class Pears { constructor(readonly crate: string, readonly apples: Apples) {} onModuleDestroy() { steps.push('pears'); } }
      @Injectable() class Stall { constructor(readonly pears: Pears) {} }
      @Module({ providers: [{ provide: 'REGION', useValue: 7 }], exports: ['REGION'] }) class Regions {}
      const components = componentsModule(createContainer, { imports: [Regions], supply: { region: 'REGION' } });
      const crates = (colour: string) => ({ provide: 'CRATE', useFactory: () => sleep(5, colour) });
      @Module({ imports: [components], providers: [crates('red'), component(Apples, { supply: { crate: 'CRATE' } })], exports: [Apples] }) class Lower {}
      @Module({ imports: [components, Lower], providers: [Stall, crates('green'), component(Pears, { supply: { crate: 'CRATE' }, after: [Apples] })] }) class Upper {}
      const nest = await NestFactory.createApplicationContext(Upper, { logger: false, abortOnError: false });
      const { pears } = nest.get(Stall);
      assert.deepEqual([pears.crate, pears.apples.crate, pears.apples.depot.region], ['green', 'red', 7]);
      await nest.close();
      assert.deepEqual(steps, ['pears', 'depot']);
      @Module({ imports: [components], providers: [component(Apples)] }) class Bare {}
      await assert.rejects(NestFactory.createApplicationContext(Bare, { logger: false, abortOnError: false }), /Nest has not supplied 'crate'/);`),
    },
    { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
  );
});
