import { expectRuns, expectRunsEverywhere } from '../../project.js';
import { CLIENT, SERVE, web } from './client.js';

test('tags, converters, schemas and the defaults of a class apply to a request', () => {
  expectRunsEverywhere(`${web('Controller, Get, Post, type Body, type Header, type Query, type Valid')} import { z } from 'zod'; import { openApi } from './openapi.generated.js';
    export class Sku { constructor(readonly code: string) {} @Converter static parse(text: string): Sku { assert.match(text, /^S/); return new Sku(text.slice(1)); } }
    /** @integer @minimum 1 */
    export type Count = number;
    export class Order { item!: Sku; count: Count = 1; /** @maxItems 1 */ notes: string[] = []; }
    export const note = z.object({ text: z.string().trim().refine(async (text) => text !== 'taken', 'is taken'), tags: z.array(z.string()).default([]) });
    export const loose = z.looseObject({ q: z.string() });
    export const search = z.object({ page: z.number().min(1), tags: z.array(z.string()), q: z.string().optional() });
    export type Note = Valid<typeof note>;
    @Controller export class Api {
      @Post('/order') order(order: Body<Order>) { return [order instanceof Order, order.item.code, order.count, order.notes]; }
      @Get('/sku/:sku') sku(sku: Sku, count: Query<Count> = 3, wait?: Header<'x-wait', Duration>) { return [sku.code, count, wait]; }
      @Post('/note') note(body: Body<Note>) { return body; }
      @Post('/maybe') maybe(body?: Body<Note>) { return body?.text ?? 'none'; }
      @Get('/loose') loose(query: Query<Valid<typeof loose>>) { return query; }
      @Get('/search') search(query: Query<Valid<typeof search>>) { return query; }
    }
    const app = createApp(createContainer()); ${CLIENT}
    assert.deepEqual(await ask('/order', json({ item: 'S1' })), [200, [true, '1', 1, []]]);
    assert.deepEqual(await faults('/order', json({ item: 'x', count: 1.5, notes: ['a', 'b'] })), ['body item', 'body count', 'body notes']);
    assert.deepEqual([await ask('/sku/S2', { headers: { 'x-wait': '2s' } }), await faults('/sku/2?count=0')], [[200, ['2', 3, 2000]], ['path sku', 'query count']]);
    assert.deepEqual([await ask('/note', json({ text: ' a ' })), await faults('/note', json({ text: 'taken', tags: [] })), await faults('/note', json({ text: 'a', tags: [1] }))],
      [[200, { text: 'a', tags: [] }], ['body text'], ['body tags.0']]);
    assert.deepEqual([await ask('/maybe', json('')), await ask('/search?page=2&tags=a&q=7'), await faults('/search?page=x&tags=a')], [[200, 'none'], [200, { page: 2, tags: ['a'], q: '7' }], ['query page']]);
    assert.deepEqual(await ask('/loose?q=a&more=b'), [200, { q: 'a', more: 'b' }]);
    const { Order: schema } = (openApi as any).components.schemas;
    assert.deepEqual([schema.required, schema.properties.item, schema.properties.count], [['item'], { type: 'string' }, { type: 'integer', minimum: 1 }]);`);
});

test.each(['app.request', 'fetch'])('through %s, a request is read as it was meant, or refused', (client) => {
  expectRuns(`${web('Controller, Get, Interceptor, Post, type Body, type Exchange, type Header, type Query')} ${SERVE} import { gzipSync } from 'node:zlib';
    @Controller export class Api {
      @Post('/') echo(body: Body<{ text?: string; n?: number; big?: bigint; at?: Date; file?: File; files?: File[]; any?: unknown; labels?: Record<string, string> }>) { return body; }
      @Post('/signed') signed(body: Body<{ text: string }>) { return body; }
      @Post('/raw') async raw(request: Request) { return (await request.text()).length; }
      @Get('/') list(tags: Query<string[]>, ids: Header<'x-ids', number[]>) { return [tags, ids]; }
    }
    @Interceptor({ paths: ['/signed'] }) export class Signature { async intercept({ request }: Exchange, next: () => Promise<Response>) { await request.clone().text(); return next(); } }
    await using container = createContainer();
    const plain = createApp(container, { bodyLimit: 2000 });
    const peeking = createApp(container, { middleware: [async ({ req }, next) => { await (req.query('form') ? req.parseBody() : req.json()); await next(); }] });
    const urls = new Map([[plain, (await serve(container, plain, { port: 0 })).url], [peeking, (await serve(container, peeking, { port: 0 })).url]]);
    const ask = async (path: string, init?: object, app = plain) => { const response = await ${client}(urls.get(app) + path, init); return response.ok ? response.json() : response.status; };
    const post = (body: unknown, type = 'application/json', more = {}) => ({ method: 'POST', body, duplex: 'half', headers: { 'content-type': type, ...more } });
    const chunked = (text: string) => new Blob([text]).stream();
    const [FORM, cafe] = ['application/x-www-form-urlencoded', { text: 'café' }];
    const part = (head: string, body: string) => post(Buffer.from('--b\\r\\ncontent-disposition: form-data; ' + head + '\\r\\n\\r\\n' + body + '\\r\\n--b--\\r\\n', 'latin1'), 'multipart/form-data; boundary=b');
    const cases: [object, unknown][] = [
      [post('text=caf%E9', FORM + '; charset=ISO-8859-1'), cafe], [post('text=caf%E9', FORM), 400], [post('text=100%25+%', FORM), { text: '100% %' }],
      [post(Buffer.from('{"text":"café"}', 'latin1')), 400], [post(Buffer.from('{"text":"café"}', 'latin1'), 'application/json; charset="latin1"'), cafe],
      [post(Buffer.from('\\ufeff{"text":"café"}', 'utf16le')), cafe], [post('{}', 'application/json; charset=klingon'), 415], [part('name="text"', 'café'), 400],
      [post('{"n":9007199254740993}'), 400], [post('{"any":[9007199254740993]}'), 400], [post('{"n":1e21,"big":9007199254740993,"text":"9007199254740993"}'), { n: 1e21, big: '9007199254740993', text: '9007199254740993' }],
      [post('{"at":"2030-01-31T12:00:00"}'), 400], [post('{"at":"2030-01-31T12:00:00+01:00"}'), { at: '2030-01-31T11:00:00.000Z' }],
      [part('name="file"; filename=""\\r\\ncontent-type: application/octet-stream', ''), {}], [part('name="files"; filename=""\\r\\ncontent-type: application/octet-stream', ''), {}],
      [post('labels[app.io]=x', FORM), { labels: { 'app.io': 'x' } }], [post('labels=x&labels.a=y', FORM), 400],
      [post(gzipSync('{"text":"café"}'), undefined, { 'content-encoding': 'gzip' }), cafe], [post(gzipSync(' '.repeat(5000)), undefined, { 'content-encoding': 'gzip' }), 413],
      [post('{}', undefined, { 'content-encoding': 'gzip' }), 400], [post('{}', undefined, { 'content-encoding': 'zip' }), 415], [post(chunked('{"text":"café"}')), cafe],
    ];
    for (const [init, expected] of cases) assert.deepEqual(await ask('/', init), expected, JSON.stringify([init, expected]));
    assert.deepEqual([await ask('/', post(chunked('{"text":"café"}')), peeking), await ask('/?form=1', post('text=caf%C3%A9', FORM), peeking)], [cafe, cafe]);
    assert.deepEqual([await ask('/signed', post(chunked('{"text":"café"}'))), await ask('/signed', post('{"text":"café"}'))], [cafe, cafe]);
    assert.deepEqual([await ask('/raw', post('abc')), await ask('/raw', post('x'.repeat(3000))), await ask('/raw', post(chunked('x'.repeat(3000))))], [3, 413, 413]);
    assert.deepEqual([await ask('/?tags[]=a&tags%5B%5D=b+c', { headers: { 'x-ids': '1, 2,3' } }), await ask('/?tags=%E9')], [[['a', 'b c'], [1, 2, 3]], 400]);`);
});

test('any query, form or JSON is read as the platform reads it, or gets a 400', () => {
  expectRuns(`${web('Controller, Get, Post, type Body, type Query')} import fc from 'fast-check';
    export interface Deep { a?: Deep | string | string[]; b?: number[]; c?: Record<string, unknown> }
    @Controller export class Api {
      @Get('/flat') flat(a: Query<string[]>) { return a; }
      @Get('/deep') query(deep: Query<Deep>) { return deep; }
      @Post('/deep') form(deep: Body<Deep>) { return deep; }
      @Post('/any') any(body: Body<{ value: unknown }>) { return body; }
    }
    const app = createApp(createContainer()); ${CLIENT}
    const check = <T,>(values: fc.Arbitrary<T>, holds: (value: T) => Promise<void>) => fc.assert(fc.asyncProperty(values, holds), { seed: 1, numRuns: 300 });
    await check(fc.array(fc.string({ unit: 'grapheme' })), async (all) => assert.deepEqual(await ask('/flat?' + new URLSearchParams(all.map((one): [string, string] => ['a', one]))), [200, all]));
    const noise = fc.array(fc.constantFrom('a', 'b', 'c', '__proto__', 'constructor', '[', ']', '[]', '.', '=', '&', '%', '%E9', '%5B', '+', '0', '1'), { maxLength: 16 });
    await check(noise, async (parts) => {
      const text = parts.join('');
      const [query, form] = [await ask('/deep?' + text), await ask('/deep', { method: 'POST', body: text, headers: { 'content-type': 'application/x-www-form-urlencoded' } })];
      assert.ok([200, 400].includes(query[0]), text);
      assert.deepEqual(query[0] === 200 ? query : 400, form[0] === 200 ? form : form[0]);
    });
    assert.deepEqual(Object.keys(Object.prototype), []);
    await check(fc.jsonValue(), async (value) => {
      const [text, [status, echoed]] = [JSON.stringify({ value }), await ask('/any', json({ value }))];
      if (status === 200) assert.equal(JSON.stringify(echoed), text);
      else assert.match(echoed.errors[0].message, /lose digits/);
    });`);
});
