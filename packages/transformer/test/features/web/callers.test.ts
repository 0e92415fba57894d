import { expectErrors, expectRunsEverywhere } from '../../project.js';
import { CLIENT, web } from './client.js';

test('the caller is a parameter, is settled before the body, and shows in OpenAPI', () => {
  expectRunsEverywhere(`${web('Controller, Get, HttpError, Post, type Bearer, type Body, type Injected')} import { openApi } from './openapi.generated.js';
    export interface User { name: string }
    export interface Absent { gone: true }
    @Component export class Clock { now = 7; }
    export class Login {
      @Provides({ scope: 'request' }) static async user(token: Bearer): Promise<User> { if (token !== 'good') throw new HttpError(401, 'No.'); return { name: 'a' }; }
    }
    @Component({ scope: 'request' }) export class Reader { constructor(readonly token?: Bearer<'Token'>) {} }
    @Controller export class Api {
      @Post('/note') add(note: Body<{ text: string }>, { name }: Injected<User>, clock: Injected<Clock>) { return [name, note.text, clock.now]; }
      @Get('/feed') feed(reader: Injected<Reader>, none?: Injected<Absent>) { return [reader.token ?? 'nobody', none?.gone]; }
      @Get('/raw') raw(token: Bearer, later: Injected<Provider<Reader>>) { return [token, later().token]; }
      @Get('/open') open(clocks: Injected<Clock[]>, named: Injected<Named<'clock', Clock>>) { return [clocks.length, named.now]; }
    }
    const app = createApp(await createContainer()); ${CLIENT}
    const as = (authorization: string, init: RequestInit = {}) => ({ ...init, headers: { ...init.headers, authorization } });
    assert.deepEqual(await ask('/note', as('bearer  good', json({ text: 't' }))), [200, ['a', 't', 7]]);
    for (const init of [json('{'), as('Bearer bad', json('{')), as('Basic good', json({ text: 't' })), as('Bearer', json('{'))]) {
      const { status, headers } = await app.request('/note', init);
      assert.deepEqual([status, headers.get('www-authenticate')], [401, 'Bearer']);
    }
    assert.deepEqual([await ask('/feed'), await ask('/feed', as('Token t')), await ask('/raw', as('Bearer r')), (await ask('/raw'))[0], await ask('/open')],
      [[200, ['nobody', null]], [200, ['t', null]], [200, ['r', null]], 401, [200, [1, 7]]]);
    const { paths, components } = openApi as any;
    assert.deepEqual([paths['/note'].post.security, paths['/feed'].get.security, paths['/open'].get.security], [[{ Bearer: [] }], [{}, { Token: [] }], undefined]);
    assert.deepEqual(components.securitySchemes.Bearer, { type: 'http', scheme: 'bearer' });`);
});

test('an isolated controller is asked through its interceptors, and is still built where they cannot start', () => {
  expectRunsEverywhere(`${web('Controller, Get, Interceptor, type Exchange, type Injected')} import { isolate } from '@prewire/runtime/testing'; import * as wiring from './container.generated.js';
    @Component export class Clock { now = 7; }
    @Component export class Unrelated { constructor() { throw new Error('built'); } }
    let isBroken = false;
    @Interceptor export class Stamp { constructor() { assert.ok(!isBroken, 'no key'); } intercept({ headers }: Exchange, next: () => Promise<Response>) { headers.set('x-stamp', '1'); return next(); } }
    @Controller export class Api { @Get('/') now(clock: Injected<Clock>) { return clock.now; } }
    const response = await createApp((await isolate(wiring, Api)).container).request('/');
    assert.deepEqual([await response.json(), response.headers.get('x-stamp')], [7, '1']);
    isBroken = true;
    const log: Error[] = [];
    const { container, component } = await isolate(wiring, Api);
    assert.deepEqual([component.now({ now: 1 }), (await createApp(container, { log: (error) => log.push(error as Error) }).request('/')).status], [1, 500]);
    assert.match(log[0]!.message, /could not start[^]*no key/);`);
});

test("a * in an interceptor's path is any one segment", () => {
  expectRunsEverywhere(`${web('Controller, Get, Interceptor')}
    @Controller('/users') export class Users {
      @Get('/me/posts') own() {}
      @Get('/:id/posts/:post') post(id: string, post: string) { return [id, post]; }
      @Get('/:id/friends') friends(id: string) { return id; }
      @Get('/posts') all() {}
    }
    @Interceptor({ paths: ['/users/*/posts/**'] }) export class Guard { intercept(): Response { return new Response(null, { status: 403 }); } }
    const app = createApp(createContainer());
    const statusOf = async (path: string) => (await app.request('/users' + path)).status;
    assert.deepEqual(await Promise.all(['/me/posts', '/1/posts/2', '/1/friends', '/posts'].map(statusOf)), [403, 403, 200, 204]);`);
});

test('the members of a mapped type are written in one order by every compiler', () => {
  expectRunsEverywhere(`${web('Controller, Get')}
    export type Met = 'c' | 'a' | 'z';
    export interface User { z: number; a: number; c: number; secret: number }
    export interface More extends Pick<User, 'c' | 'z'> {}
    const user: User = { secret: 0, c: 3, a: 2, z: 1 };
    @Controller export class Api {
      @Get('/omit') omit(): Omit<User, 'secret'> { return user; }
      @Get('/record') record(): Record<Met, number> { return user; }
      @Get('/more') more(): More { return user; }
      @Get('/both') both(): Pick<User, 'c' | 'z'> & Pick<User, 'a'> { return user; }
    }
    const app = createApp(createContainer());
    const keysOf = async (path: string) => Object.keys(await (await app.request(path)).json() as object).join('');
    assert.deepEqual(await Promise.all(['/omit', '/record', '/more', '/both'].map(keysOf)), ['zac', 'acz', 'zc', 'zac']);`);
});

test('a type for any JSON passes as it is, and its neighbours are still checked and filtered', () => {
  const project = expectRunsEverywhere(`${web('Controller, Get, Post, type Body')}
    export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
    export interface StoredList extends Array<Stored> {}
    export type Stored = string | StoredList | { [Key in string]?: Stored };
    export interface Note { data: Json; more?: Json; owner: { id: number } }
    /** @format email */
    export type Email = string;
    /** @pattern ^[0-9]+$ */
    export type Phone = string;
    const owner = { id: 1, secret: 2 };
    @Controller export class Api {
      @Post('/note') add(note: Body<Note>): Note & { stored: Stored } { return { ...note, owner, stored: [{ a: ['b'] }] }; }
      @Get('/to/:who') to(who: Email | Phone | 'all') { return who; }
      @Get('/by/:who') by(who: Email | Phone) { return who; }
    }
    const app = createApp(createContainer());
    const post = (note: object) => app.request('/note', { method: 'POST', body: JSON.stringify(note), headers: { 'content-type': 'application/json' } });
    for (const data of [null, '1', 1, [[{ a: [true] }]], { a: { b: null } }]) {
      assert.deepEqual(await (await post({ data, more: data, owner })).json(), { data, more: data, owner: { id: 1 }, stored: [{ a: ['b'] }] });
    }
    const answers = await Promise.all([post({ data: 1, owner: {} }), ...['12', 'a@b.example', 'x'].map((who) => app.request('/to/' + who))]);
    assert.deepEqual(answers.map(({ status }) => status), [400, 200, 200, 400]);
    assert.match(await answers[3]!.text(), /must be an email address/);`);
  expect(project.warnings).toEqual([]);
});

test('mistakes with callers, interceptors and constraints are build errors', () => {
  const source = `${web('Controller, Get, Interceptor, Post, type Bearer, type Body, type Exchange, type Injected, type Valid')} import { z } from 'zod'; import { IsEmail } from 'class-validator';
    export interface User { name: string }
    export class Dto { @IsEmail() email!: string; }
    export type Nested = string | Nested[];
    const hidden = z.string();
    export const shown = z.string();
    @Component export class Keeper { constructor(readonly token: Bearer) {} } // error: scope-mismatch Keeper request
    @Controller export class Api {
      @Get('/a') a(_user: Injected<User>) {} // error: missing-provider User
      @Get('/b') b(_token: Bearer<'two words'>) {} // error: invalid-route scheme
      @Post('/c') c(_dto: Body<Dto>) {} // error: invalid-route _dto.email class-validator
      @Post('/d') d(_text: Body<Valid<typeof hidden>>) {} // error: not-exported hidden
      @Post('/e') e(_all: Body<{ one: Valid<typeof shown> }>) {} // error: invalid-route _all.one Valid
      @Post('/g') g(_all: Body<Nested>) {} // error: invalid-route _all never ends
      @Post('/f') f(_odd: Body<{ /** @minItems 1 */ name: string }>) {} // error: invalid-route @minItems
    }
    @Interceptor export class Silent { async intercept(_: Exchange, next: () => Promise<Response>) { await next(); } } // error: invalid-route Silent void
    @Interceptor export class Wordy { intercept(_: Exchange, next: () => Promise<Response>) { return Math.random() ? next() : 'no'; } } // error: invalid-route Wordy
    @Interceptor export class Turned { intercept(_: Request, next: () => Promise<Response>) { return next(); } } // error: invalid-route Turned Exchange
    @Interceptor({ paths: ['/a', '/admin*'] }) export class Starry { intercept(_: Exchange, next: () => Promise<Response>) { return next(); } } // error: invalid-marker paths segment
    @Interceptor export class Fine { intercept(_: Exchange, next: () => Promise<Response>): Response | Promise<Response> { return Math.random() ? next() : new Response(); } }
    export const app = () => createApp(createContainer());`;
  expectErrors(source, { compilerOptions: { experimentalDecorators: true } });
});
