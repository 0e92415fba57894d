import { expectErrors, expectRunsEverywhere } from '../../project.js';

import { CLIENT, SERVE, web } from './client.js';

test.each([false, true])('routing and results, with experimentalDecorators: %s', (experimentalDecorators) => {
  expectRunsEverywhere(
    `${web('Controller, Delete, Get, Post, type Exchange')}
    @Controller('/a/') export class A {
      @Get('/:id/:part') both(id: number, part: string) { return [id, part]; }
      @Get('/:id/size') size(id: bigint) { return { id }; }
      @Get('/go') go({ headers }: Exchange): Response { headers.set('x-more', '1'); return Response.redirect('http://localhost/a', 303); }
      @Get nothing() { return null; }
      @Post('/', { status: 201 }) made() { return 'made'; }
      @Delete('/') async later(exchange: Exchange) { exchange.status = 202; }
    }
    @Controller('/off', { profile: 'on' }) export class Off { @Get() get() { return 1; } }
    const app = createApp(createContainer()); ${CLIENT}
    assert.deepEqual([await ask('/a/1/x%2Fy'), await ask('/a/9007199254740993/size'), await ask('/a/')], [[200, [1, 'x/y']], [200, { id: '9007199254740993' }], [200, null]]);
    assert.deepEqual([await ask('/a', { method: 'POST' }), await ask('/a', { method: 'DELETE' }), (await ask('/off'))[0]], [[201, 'made'], [202, ''], 404]);
    const [moved, wrong] = [await app.request('/a/go'), await app.request('/a', { method: 'PUT' })];
    assert.deepEqual([moved.status, moved.headers.get('x-more'), wrong.status, wrong.headers.get('allow')], [303, '1', 405, 'DELETE, GET, HEAD, POST']);`,
    { compilerOptions: { experimentalDecorators } },
  );
});

test('input is bound and validated from its types', () => {
  expectRunsEverywhere(`${web('Controller, Get, Post, type Body, type Cookie, type Header, type Query')}
    export type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; good: boolean };
    export interface Tree { name: string; at?: Date; pet: Pet | null; children?: Tree[]; extra?: Record<string, unknown> }
    export type Loop = { a: Loop; x?: 1 } | { a: Loop; y?: 1 } | number;
    @Controller export class Api {
      @Get('/q') q(tags: Query<string[]>, page: Query<{ size: number; sort?: 'up' | 'down' }>, n: Header<'x-n', number>, session?: Cookie<'sid'>) { return [tags, page, n, session]; }
      @Post('/tree') tree(tree: Body<Tree>) { return [tree, tree.at?.getTime()]; }
      @Post('/loop') loop(_: Body<Loop>) {}
      @Post('/form') async form({ file, ...rest }: Body<{ file?: File; owner: { age: number }; tags: string[] }>) { return [await file?.text(), rest]; }
    }
    const app = createApp(createContainer(), { bodyLimit: 5000 }); ${CLIENT}
    assert.deepEqual(await ask('/q?tags=a&tags=b,c&size=2&other=1', { headers: { 'X-N': '3', cookie: 'a=b; sid=s' } }), [200, [['a', 'b,c'], { size: 2 }, 3, 's']]);
    assert.deepEqual(await faults('/q?size=&sort=left'), ['query size', 'query sort', 'header x-n']);
    const leaf = { name: 'b', pet: null };
    assert.deepEqual(await ask('/tree', json({ name: 'a', at: '1970-01-01T00:00:01Z', pet: { kind: 'dog', good: true, lives: 1 }, admin: true, children: [leaf] })), [200, [{ name: 'a', at: '1970-01-01T00:00:01.000Z', pet: { kind: 'dog', good: true }, children: [leaf] }, 1000]]);
    assert.deepEqual(await faults('/tree', json({ at: 'soon', pet: { kind: 'cat', lives: '9' }, children: [leaf, { ...leaf, name: 1 }] })), ['body name', 'body at', 'body pet.lives', 'body children.1.name']);
    await ask('/tree', json('{"name":"a","pet":null,"__proto__":{"polluted":1},"extra":{"__proto__":{"polluted":1}}}'));
    const form = new FormData();
    for (const [key, value] of [['file', new File(['text'], 'a.txt')], ['owner[age]', '4'], ['tags', 'x'], ['__proto__.polluted', '1']] as const) form.append(key, value);
    assert.deepEqual(await ask('/form', { method: 'POST', body: form }), [200, ['text', { owner: { age: 4 }, tags: ['x'] }]]);
    assert.deepEqual(await faults('/form', { method: 'POST', body: new URLSearchParams({ 'owner.age': 'old', file: 'no' }) }), ['body file', 'body owner.age']);
    assert.equal('polluted' in {}, false);
    const statuses = [json('{'), json(''), json({ ...leaf, name: 'x'.repeat(5000) }), { method: 'POST', body: 'text' }, json({ ...leaf, extra: JSON.parse('{"a":'.repeat(40) + '1' + '}'.repeat(40)) })];
    assert.deepEqual(await Promise.all(statuses.map(async (init) => (await ask('/tree', init))[0])), [400, 400, 413, 415, 400]);
    assert.equal((await ask('/loop', json('{"a":'.repeat(31) + '"no"' + '}'.repeat(31))))[0], 400);`);
});

test('a parameter may be branded, an enum, generic, unexported or destructured, and be named like generated code', () => {
  expectRunsEverywhere(`${web('Controller, Get, Post, type Body, type Query')}
    export type Id = string & { readonly brand: 'id' };
    export enum Size { S = 1, L = 2 }
    export interface Page<T> { items: T[]; next?: Page<T> }
    export interface Order { id: Id; size: Size; pair: readonly [Id, number]; note: string | undefined; any: unknown; toString?: string }
    interface Local { inner?: Local; order: Order | null }
    @Controller export class Api {
      @Get('/:controller') one(controller: Id, incoming: Query<Size> = Size.S, options: Query<string | null>) { return [controller, incoming, options]; }
      @Post('/page') private page({ items, next }: Body<Page<Id>>) { return [items, next]; }
      @Post('/local') local(input: Body<Local>) { void this.page; return input; }
    }
    const app = createApp(createContainer()); ${CLIENT}
    assert.deepEqual([await ask('/a?incoming=2&options='), await ask('/a')], [[200, ['a', 2, '']], [200, ['a', 1, null]]]);
    assert.deepEqual(await ask('/page', json({ items: ['a'], next: { items: [], more: 1 } })), [200, [['a'], { items: [] }]]);
    const order = { id: 'a', size: 1, pair: ['b', 2] };
    assert.deepEqual(await ask('/local', json({ order: null, inner: { order } })), [200, { order: null, inner: { order } }]);
    assert.deepEqual(await faults('/local', json({ order: { ...order, size: 3, pair: ['b'] } })), ['body order.size', 'body order.pair']);`);
});

test('interceptors run in order and may refuse, and the nearest handler takes an error', () => {
  expectRunsEverywhere(`${web('Catch, Controller, Get, HttpError, Interceptor, type Exchange, type Intercepts')}
    const log: unknown[] = [];
    export const Role = annotation<[role: string]>();
    export class Refused extends Error {}
    export class Banned extends Refused {}
    @Controller('/a') export class A {
      @Role('admin') @Get('/secret/:n') secret(n: number) { return n; }
      @Get('/fail/:how') fail(how: string): void { throw how === 'banned' ? new Banned() : how === 'refused' ? new Refused() : 'secret text'; }
      @Catch({ status: 403 }) own(_: Banned) { return 'own'; }
    }
    @Controller('/b') export class B { @Get('/') async fail() { throw new Banned(); } }
    @Component export class Handlers { @Catch refused(_: Refused, exchange: Exchange) { exchange.status = 409; return 'shared'; } }
    @Interceptor({ annotations: [Role], order: 2 }) export class Auth implements Intercepts {
      intercept({ request }: Exchange, next: () => Promise<Response>, [role]: readonly unknown[]) { if (request.headers.get('role') !== role) throw new HttpError(401, 'Who?'); return next(); }
    }
    @Interceptor({ paths: ['/a'], order: 1 }) export class Log implements Intercepts { async intercept(_: Exchange, next: () => Promise<Response>) { const response = await next(); log.push(response.status); return response; } }
    @Interceptor({ controllers: [B] }) export class OnB implements Intercepts { intercept(_: Exchange, next: () => Promise<Response>) { log.push('b'); return next(); } }
    const app = createApp(createContainer(), { log: (error) => log.push(error), middleware: [async (context, next) => { await next(); context.header('x-mw', '1'); }] }); ${CLIENT}
    assert.deepEqual([await ask('/a/secret/bad'), await ask('/a/secret/1', { headers: { role: 'admin' } })], [[401, { title: 'Who?', status: 401 }], [200, 1]]);
    assert.deepEqual([await ask('/a/fail/banned'), await ask('/a/fail/refused'), await ask('/b'), await ask('/a/fail/else')], [[403, 'own'], [409, 'shared'], [409, 'shared'], [500, { title: 'Internal Server Error', status: 500 }]]);
    assert.deepEqual(log, [401, 200, 403, 409, 'b', 'secret text', 500]);
    assert.equal((await app.request('/b')).headers.get('x-mw'), '1');`);
});

test.each(['app.request', 'fetch'])(
  'through %s, a scope lasts until its stream has ended, and until its handler has even if the client has left',
  (client) => {
    expectRunsEverywhere(`${web('Controller, Get')} ${SERVE}
    let open = 0, finish = () => {};
    export const tenant = supplied<string>({ scope: 'request' });
    @Component({ scope: 'request' }) export class Visit { constructor(readonly request: Request, readonly tenant: string) { open++; } @PreDestroy end() { open--; } }
    @Controller export class Api {
      constructor(readonly visit: Provider<Visit>) {}
      @Get('/stream') stream(): Response { const { tenant, request } = this.visit(); return new Response(new ReadableStream({ async pull(out) { await sleep(5); out.enqueue(Buffer.from(tenant + request.method)); } })); }
      @Get('/never') never() { this.visit(); return new Promise<void>((done) => (finish = done)); }
    }
    const container = createContainer();
    const app = createApp(container, { supply: () => ({ tenant: 't' }) });
    const { url } = await serve(container, app, { port: 0, grace: 100 });
    const until = async (count: number) => { for (let tries = 0; open !== count; tries++) { assert.ok(tries < 2000); await sleep(5); } };
    const reader = (await ${client}(url + '/stream')).body!.getReader();
    assert.match(Buffer.from((await reader.read()).value).toString(), /^tGET/);
    assert.equal(open, 1);
    await reader.cancel();
    await until(0);
    const leave = new AbortController();
    void Promise.resolve(${client}(url + '/never', { signal: leave.signal })).catch(() => {});
    await until(1);
    leave.abort();
    await sleep(50);
    assert.equal(open, 1);
    finish();
    await until(0);
    await container.close();`);
  },
);

test('over a socket, a body may come in pieces, be too large, or be read twice', () => {
  expectRunsEverywhere(`${web('Controller, Interceptor, Post, type Body, type Exchange')} ${SERVE}
    @Interceptor export class Watch { intercept({ request }: Exchange, next: () => Promise<Response>) { if (request.url.endsWith('signal')) request.signal.throwIfAborted(); return next(); } }
    @Controller export class Api { @Post('/') async echo({ text }: Body<{ text: string }>, request: Request) { return [text.length, text.at(-1), request.headers.has('x-again') && (await request.text()).length]; } }
    const container = createContainer();
    const { url } = await serve(container, createApp(container, { middleware: [async ({ req }, next) => { if (req.query('peek')) await req.json(); await next(); }] }), { port: 0 });
    const send = async (count: number, query = '', more = {}) => {
      const response = await fetch(url + query, { method: 'POST', headers: { 'content-type': 'application/json', ...more }, body: JSON.stringify({ text: '€'.repeat(count) }) });
      return response.ok ? response.json() : response.status;
    };
    assert.deepEqual([await send(200_000), await send(2, '?peek=1'), await send(2, '', { 'x-again': '1' }), await send(400_000)], [[200_000, '€', false], [2, '€', false], [2, '€', 13], 413]);
    const direct = (await serve(container, createApp(container), { port: 0 })).url;
    for (const query of ['', '?signal']) assert.deepEqual(await (await fetch(direct + query, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ text: 'a'.repeat(500_000) }) })).json(), [500_000, 'a', false]);
    await container.close();`);
});

test('closing stops accepting, finishes running requests, and then destroys components', () => {
  expectRunsEverywhere(`${web('Controller, Get')} ${SERVE}
    const log: string[] = [];
    @Controller export class Api { @Get('/') async slow() { log.push('begin'); await sleep(200); log.push('end'); return 1; } @PreDestroy stop() { log.push('destroyed'); } }
    const container = createContainer();
    const { url } = await serve(container, createApp(container), { port: 0 });
    const running = fetch(url).then((response) => response.json());
    while (log.length === 0) await sleep(5);
    const closing = container.close();
    await assert.rejects(fetch(url));
    assert.deepEqual([await running, await closing, log], [1, undefined, ['begin', 'end', 'destroyed']]);`);
});

test('100,000 requests, a tenth of them bad or dropped, leave memory flat and no scope open', () => {
  expectRunsEverywhere(
    `${web('Controller, Post, type Body')} ${SERVE} import { Agent, request } from 'node:http';
    let open = 0, answered = 0;
    @Component({ scope: 'request' }) export class Visit { constructor() { open++; } @PreDestroy end() { open--; } }
    @Controller('/', { scope: 'request' }) export class Api { constructor(readonly visit: Visit) {} @Post('/') async add({ n }: Body<{ n: number }>) { return n; } }
    const container = createContainer();
    const { url } = await serve(container, createApp(container, { log: () => {} }), { port: 0 });
    const agent = new Agent({ keepAlive: true });
    const send = (turn: number) => new Promise((done) => {
      const body = turn % 20 === 0 ? '{"n":"x"}' : '{"n":1}';
      const sent = request(url, { agent, method: 'POST', headers: { 'content-type': 'application/json', 'content-length': body.length } }, (response) => { answered += Number(response.statusCode === 200); response.resume(); });
      sent.on('error', () => {}).on('close', done);
      if (turn % 20 === 1) sent.write(body.slice(0, turn % 40 === 1 ? 3 : 99), () => sent.destroy());
      else sent.end(body);
    });
    const load = async (count: number) => {
      let turn = 0;
      await Promise.all(Array.from({ length: 16 }, async () => { while (turn < count) await send(turn++); }));
      await sleep(300);
      globalThis.gc!();
      return process.memoryUsage().heapUsed;
    };
    const before = await load(10_000);
    const growth = (await load(100_000)) - before;
    assert.deepEqual([open, answered >= 99_000, growth < 3_000_000], [0, true, true], 'grew by ' + growth);
    console.log(growth);
    await container.close();`,
    {},
    '--expose-gc',
  );
});

test('mistakes in routes are build errors', () => {
  expectErrors(`${web('Catch, Controller, Get, Interceptor, Post, type Body, type Header')}
    @Controller('/a') export class A {
      @Get('/:id') one(id: string) { return id; }
      @Get('/:key') two(key: string) { return key; } // error: duplicate-route one two
      @Get('/x/:id') three() {} // error: invalid-route :id
      @Get('/y') four(_id: number) {} // error: invalid-route '_id' Query
      @Post('/z') five(_body: Body<{ run: () => void }>) {} // error: invalid-route _body.run
      @Get('/b') six(_body: Body<string>) {} // error: invalid-route GET
      @Get('/*') seven() {} // error: invalid-route path
      @Get('/h') eight(_h: Header<'a b'>) {} // error: invalid-route header
      @Catch nine(_: string) {} // error: invalid-route class
    }
    @Component export class B { @Get('/') get() {} } // error: invalid-route @Controller
    @Interceptor export class C {} // error: invalid-route intercept
    export const app = () => createApp(createContainer());`);
});
