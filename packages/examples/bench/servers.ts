// The same two routes, with the same validation, on each framework. The POST has an object of its own for each request.
const COMMON = `const port = Number(process.argv[2]);
  export interface Row { id: number; name: string; kind: string; balance: number; isOpen: boolean }
  export interface Account { name: string; kind: 'current' | 'savings'; tags: string[] }
  const rows: Row[] = Array.from({ length: 20 }, (_, id) => ({ id, name: 'Account ' + id, kind: 'savings', balance: id * 1250, isOpen: id % 3 > 0 }));`;
const VISIT = 'export class Visit { id = 1; }';
const IS_VALID = `const isValid = (body: any) => typeof body?.name === 'string' && (body.kind === 'current' || body.kind === 'savings') &&
  Array.isArray(body.tags) && body.tags.every((tag: unknown) => typeof tag === 'string');
  const made = ({ name, kind, tags }: Account) => ({ account: { name, kind, tags }, visit: new Visit().id });`;

const bare = `import { createServer, type ServerResponse } from 'node:http';
  ${COMMON} ${VISIT} ${IS_VALID}
  function send(response: ServerResponse, status: number, value: unknown) {
    const text = JSON.stringify(value);
    response.writeHead(status, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(text) }).end(text);
  }
  createServer((request, response) => {
    if (request.url !== '/accounts') return send(response, 404, {});
    if (request.method === 'GET') return send(response, 200, rows);
    let text = '';
    request.setEncoding('utf8').on('data', (chunk) => (text += chunk)).on('end', () => {
      let body;
      try { body = JSON.parse(text); } catch {}
      if (isValid(body)) send(response, 200, made(body));
      else send(response, 400, {});
    });
  }).listen(port, '127.0.0.1');`;

const fastify = `import Fastify from 'fastify';
  ${COMMON} ${VISIT}
  const object = (properties: object) => ({ type: 'object', properties, required: Object.keys(properties), additionalProperties: false });
  const [text, number] = [{ type: 'string' }, { type: 'number' }];
  const row = object({ id: number, name: text, kind: text, balance: number, isOpen: { type: 'boolean' } });
  const account = object({ name: text, kind: { ...text, enum: ['current', 'savings'] }, tags: { type: 'array', items: text } });
  await Fastify()
    .get('/accounts', { schema: { response: { 200: { type: 'array', items: row } } } }, () => rows)
    .post('/accounts', { schema: { body: account, response: { 200: object({ account, visit: number }) } } }, ({ body }) => ({ account: body, visit: new Visit().id }))
    .listen({ port, host: '127.0.0.1' });`;

// It takes the body from the socket, which spares a web stream.
const hono = `import { serve, type HttpBindings } from '@hono/node-server'; import { Hono } from 'hono';
  ${COMMON} ${VISIT} ${IS_VALID}
  const app = new Hono<{ Bindings: HttpBindings }>();
  app.get('/accounts', (c) => c.json(rows));
  app.post('/accounts', async (c) => {
    const body = JSON.parse(await new Promise<string>((done, failed) => {
      let text = '';
      c.env.incoming.setEncoding('utf8').on('data', (chunk) => (text += chunk)).on('end', () => done(text)).on('error', failed);
    }));
    return isValid(body) ? c.json(made(body)) : c.json({}, 400);
  });
  serve({ fetch: app.fetch, port, hostname: '127.0.0.1' });`;

const prewire = `import { Component } from '@prewire/runtime';
  import { Controller, Get, Post, type Body } from '@prewire/runtime/web'; import { serve } from '@prewire/runtime/web/node';
  import { createContainer } from './container.generated.js'; import { createApp } from './web.generated.js';
  ${COMMON} @Component({ scope: 'request' }) ${VISIT}
  @Controller('/accounts') export class Lists { @Get('/') all(): Row[] { return rows; } }
  @Controller('/accounts', { scope: 'request' }) export class Accounts {
    constructor(readonly visit: Visit) {}
    @Post('/') add(account: Body<Account>) { return { account, visit: this.visit.id }; }
  }
  const container = createContainer();
  await serve(container, createApp(container), { port });`;

const nest = `import 'reflect-metadata';
  import { Body, Controller, Get, HttpCode, Injectable, Module, Post, Scope, ValidationPipe } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core'; import { FastifyAdapter } from '@nestjs/platform-fastify'; import { IsArray, IsIn, IsString } from 'class-validator';
  ${COMMON} @Injectable({ scope: Scope.REQUEST }) ${VISIT}
  class NewAccount { @IsString() name!: string; @IsIn(['current', 'savings']) kind!: string; @IsArray() @IsString({ each: true }) tags!: string[]; }
  @Controller('accounts') class Lists { @Get() all() { return rows; } }
  @Controller('accounts') class Accounts {
    constructor(readonly visit: Visit) {}
    @Post() @HttpCode(200) add(@Body(new ValidationPipe({ whitelist: true })) account: NewAccount) { return { account, visit: this.visit.id }; }
  }
  @Module({ controllers: [Lists, Accounts], providers: [Visit] }) class AppModule {}
  await (await NestFactory.create(AppModule, new FastifyAdapter(), { logger: false })).listen(port, '127.0.0.1');`;

export const servers = [
  { name: 'node:http', like: 'hand-written', source: bare },
  { name: 'Prewire', like: 'Prewire', source: prewire },
  { name: 'Fastify with schemas', like: 'hand-written', source: fastify },
  { name: 'Hono', like: 'hand-written', source: hono },
  { name: 'NestJS on Fastify', like: 'NestJS', source: nest },
];
