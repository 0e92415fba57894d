import { expectRuns, expectRunsEverywhere } from '../../project.js';
import { CLIENT, SERVE, web } from './client.js';

test('a result holds what its type declares, and no more', () => {
  expectRunsEverywhere(`${web('Catch, Controller, Get')}
    export interface Profile { name: string; friends?: Profile[] }
    export class User { name = 'a'; private hash = 'x'; #pin = 1; run = () => this.#pin; get secret() { return this.hash; } }
    export class Money { private cents = 150; toJSON() { return { euros: this.cents / 100 }; } }
    export type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; owner: Profile } | Profile[] | Date | string;
    export class Late extends Error { days = 2; }
    const row = { name: 'a', hash: 'x', lives: 9 };
    const at = new Date(0);
    @Controller export class Api {
      @Get('/deep') deep(): Promise<{ all: Profile[]; byId: Record<number, Profile>; pair: [Profile, number]; none: Profile | null }> { return Promise.resolve({ all: [{ ...row, friends: [row] }], byId: { 1: row }, pair: [row, 1], none: null }); }
      @Get('/class') user() { return { user: new User(), money: new Money(), error: new Late('late'), numbers: (function* () { yield 1; })() }; }
      @Get('/omit') omit(): Omit<typeof row, 'hash' | 'lives'> | Response { return row; }
      @Get('/union') pets(): Pet[] { return [{ ...row, kind: 'cat' }, { ...row, kind: 'dog', owner: row }, [row], at, 'fish']; }
      @Get('/sets') sets(): { set: ReadonlySet<Profile>; map: Map<string, Profile>; any: unknown; open: { [key: string]: unknown; name: string } } { return { set: new Set([row]), map: new Map([['k', row]]), any: [new Set([1n]), new Map([['k', {}]])], open: row }; }
      @Get('/fail') fail(): void { throw new RangeError(); }
      @Catch({ status: 409 }) range(_: RangeError): Profile { return row; }
    }
    const app = createApp(createContainer()); ${CLIENT}
    const a = { name: 'a' };
    assert.deepEqual(await Promise.all(['deep', 'class', 'omit', 'union', 'sets', 'fail'].map(async (path) => (await ask('/' + path))[1])), [
      { all: [{ ...a, friends: [a] }], byId: { 1: a }, pair: [a, 1], none: null }, { user: a, money: { euros: 1.5 }, error: { days: 2, name: 'Error', message: 'late' }, numbers: [1] }, a,
      [{ kind: 'cat', lives: 9 }, { kind: 'dog', owner: a }, [a], at.toJSON(), 'fish'], { set: [a], map: { k: a }, any: [['1'], { k: {} }], open: row }, a,
    ]);`);
});

test('a generated writer agrees with JSON.stringify, also where a value is not of its type', () => {
  expectRuns(`${web('Controller, Get')} import fc from 'fast-check';
    export interface Item { first?: string; text: string; 'a"b\\\\': number; flag: boolean | null; at: Date; list: (string | number)[]; map: Record<string, number>; any: unknown; toString?: string; inner?: Item }
    let value: unknown;
    @Controller export class Api { @Get('/') one() { return value as Item; } }
    const app = createApp(createContainer());
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom('"', '\\\\', '\\n', '\\ud800', '\\u2028', 'a') }));
    const or = (usual: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: usual, weight: 5 }, fc.constantFrom(undefined, null, 1, 'x', true));
    const { item } = fc.letrec((tie) => ({
      item: fc.record({
        first: or(text), text: or(text), 'a"b\\\\': or(fc.double()), flag: or(fc.boolean()), at: or(fc.date()), list: or(fc.array(or(text))), map: or(fc.dictionary(text, or(fc.integer()))),
        any: fc.oneof(fc.jsonValue(), fc.constant(() => {})), inner: fc.option(tie('item'), { nil: undefined, maxDepth: 2 }),
      }, { requiredKeys: [] }),
    }));
    await fc.assert(fc.asyncProperty(item, async (one) => {
      value = one;
      assert.equal(await (await app.request('/')).text(), JSON.stringify(one));
    }), { seed: 1, numRuns: 500 });`);
});

test.each(['app.request', 'fetch'])('through %s, an answer has the headers that were meant for it', (client) => {
  expectRuns(`${web('Catch, Controller, Get, HttpError, Interceptor, Post, type Exchange')} ${SERVE} import { HTTPException } from 'hono/http-exception'; import { setCookie } from 'hono/cookie';
    export class Upstream extends Error { getResponse(): Response { return new Response('their secret'); } }
    @Controller export class Api {
      @Get('/in/:how') fail(how: string, { headers }: Exchange) {
        for (const [name, value] of Object.entries({ 'cache-control': 'public', 'set-cookie': 'own=1', 'retry-after': '5' })) headers.set(name, value);
        if (how === 'ok') return 1;
        throw how === 'meant' ? new HttpError(429, 'Slow down.', { type: 'urn:slow', detail: 'Five seconds.' }) : how === 'hono' ? new HTTPException(418) : new Upstream();
      }
      @Post('/post') post() {}
    }
    @Interceptor({ paths: ['/in'] }) export class Private { intercept({ headers }: Exchange, next: () => Promise<Response>) { headers.set('cache-control', 'no-store'); return next(); } }
    @Component({ scope: 'request' }) export class Shapes {
      constructor(readonly request: Request) {}
      @Catch any(error: HttpError, exchange: Exchange) { if (error.status === 429) throw error; exchange.status = error.status; return this.request.method; }
    }
    await using container = createContainer();
    const app = createApp(container, { log() {}, middleware: [async (context, next) => { setCookie(context, 'outer', '1'); await next(); }] });
    const { url } = await serve(container, app, { port: 0 });
    const see = async (path: string, method = 'GET') => { const { status, headers } = await ${client}(url + path, { method }); return [status, headers.getSetCookie().length, ...['cache-control', 'retry-after', 'allow'].map((name) => headers.get(name))]; };
    assert.deepEqual([await see('/in/ok'), await see('/in/ok', 'HEAD'), await see('/in/meant'), await see('/in/hono'), await see('/in/else'), await see('/post', 'HEAD')],
      [[200, 2, 'public', '5', null], [200, 2, 'public', '5', null], [429, 1, 'no-store', '5', null], [418, 1, 'no-store', '5', null], [500, 1, 'no-store', null, null], [405, 1, null, null, 'POST']]);
    assert.deepEqual(await (await ${client}(url + '/in/meant')).json(), { type: 'urn:slow', title: 'Slow down.', status: 429, detail: 'Five seconds.' });
    assert.equal(await (await ${client}(url + '/nowhere', { method: 'PUT' })).json(), 'PUT');`);
});

test.each(['app.request', 'fetch'])(
  'through %s, an AsyncIterable is a stream of events, which stops when the client leaves',
  (client) => {
    expectRuns(`${web('Controller, Get')} ${SERVE}
    const log: unknown[] = [];
    @Component({ scope: 'request' }) export class Visit { @PreDestroy end() { log.push('closed'); } }
    @Controller export class Api {
      constructor(readonly visit: Provider<Visit>) {}
      @Get('/:last') async *ticks(last: number): AsyncIterable<{ n: number; text: string }> {
        try { for (let n = 1; n <= last; n++) { await sleep(5); this.visit(); const row = { n, text: 'a\\nb', hash: 'x' }; yield row; } if (last === 1) throw new Error('secret'); }
        finally { await sleep(5); log.push('stopped'); }
      }
    }
    const container = createContainer();
    const app = createApp(container, { log: (error) => log.push((error as Error).message) });
    const { url } = await serve(container, app, { port: 0, grace: 100_000 });
    const until = async (...expected: string[]) => { for (let tries = 0; log.at(-1) !== 'closed'; tries++) { assert.ok(tries < 2000); await sleep(5); } assert.deepEqual(log.splice(0), expected); };
    const whole = await ${client}(url + '/2');
    assert.deepEqual([whole.headers.get('content-type'), await whole.text()], ['text/event-stream', [1, 2].map((n) => 'data: ' + JSON.stringify({ n, text: 'a\\nb' }) + '\\n\\n').join('')]);
    await until('stopped', 'closed');
    assert.match(await (await ${client}(url + '/1')).text(), /event: error\\ndata: {"title":"Internal Server Error"/);
    await until('stopped', 'secret', 'closed');
    const reader = (await ${client}(url + '/1e9')).body!.getReader();
    await reader.read();
    await reader.cancel();
    await until('stopped', 'closed');
    const open = (await fetch(url + '/1e9')).text();
    await sleep(20);
    await container.close();
    assert.match(await open, /^data/);
    await until('stopped', 'closed');`);
  },
);

test('the server answers the same with and without Hono in between, and says when it is closing', () => {
  expectRuns(`${web('Controller, Get, Post, type Body, type Cookie, type Header, type Query')} ${SERVE} import { request } from 'node:http';
    let begun = () => {};
    @Controller export class Api {
      @Get('/') root() { return 'root'; }
      @Get('/a/fixed') fixed() { return { é: 'fixed' }; }
      @Get('/a/:id') one(id: string, q?: Query<string>, h?: Header<'X-H'>, c?: Cookie<'c'>) { return [id, q, h, c]; }
      @Get('/:x/b.c') dotted(x: number) { return x; }
      @Get('/url') url(request: Request) { return new URL(request.url).search; }
      @Post('/a/:id') async add(id: string, body: Body<{ n: number }>) { if (id === 'slow') { begun(); await sleep(100); } return id === 'none' ? undefined : body; }
    }
    const container = createContainer();
    const urls: string[] = [];
    for (const middleware of [[], [(_: unknown, next: () => Promise<void>) => next()]]) urls.push((await serve(container, createApp(container, { middleware }), { port: 0 })).url);
    const ask = (url: string, path: string, body?: string, more = {}) => new Promise<unknown[]>((done) => {
      const headers = { 'x-h': 'h', cookie: 'c=1', 'content-type': 'application/json', ...more };
      request(url, { path, method: body ? 'POST' : 'GET', headers }, async (response) =>
        done([response.statusCode, response.headers['content-type']?.replace(/^text.*/, '') || '', response.headers.connection, Buffer.concat(await response.toArray()).toString()])).end(body);
    });
    const paths = ['/', '/a/fixed', '/a/fixed/', '/a/x?q=1+%C3%A9&z', '/a/x%2Fy', '/a/..', '/a/x/../fixed', '//a/fixed', '/a/x?q=1#f', '/1/b.c', '/1/bxc', '/x/b.c', '/url?a', '/a/none'];
    for (const path of paths) for (const body of [undefined, '{"n":1,"more":2}', '{']) assert.deepEqual(await ask(urls[0]!, path, body), await ask(urls[1]!, path, body), path + body);
    for (const url of urls) assert.equal((await ask(url, '/url', undefined, { host: 'a b' }))[0], 400);
    const slow = ask(urls[1]!, '/a/slow', '{"n":1}');
    await new Promise<void>((done) => (begun = done));
    await container.close();
    assert.deepEqual(await slow, [200, 'application/json', 'close', '{"n":1}']);`);
});
