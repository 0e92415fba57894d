// The same two routes, with the same validation, on each framework. `scoped` adds an object for each request.
const VISIT = 'export class Visit { id = 1; }';
const LISTEN = 'const port = Number(process.argv[2]);';

const hono = (scoped: boolean): string => `import { serve } from '@hono/node-server'; import { Hono } from 'hono';
  ${VISIT} ${LISTEN}
  const app = new Hono();
  const visit = () => ${scoped ? 'new Visit().id' : '1'};
  app.get('/accounts/:id', (c) => {
    const id = Number(c.req.param('id'));
    return Number.isFinite(id) ? c.json({ id, visit: visit() }) : c.json({ title: 'bad' }, 400);
  });
  app.post('/accounts', async (c) => {
    const { name, kind, tags } = await c.req.json();
    const isValid = typeof name === 'string' && (kind === 'current' || kind === 'savings') && Array.isArray(tags) && tags.every((tag) => typeof tag === 'string');
    return isValid ? c.json({ account: { name, kind, tags }, visit: visit() }) : c.json({ title: 'bad' }, 400);
  });
  serve({ fetch: app.fetch, port, hostname: '127.0.0.1' });`;

const prewire = (scoped: boolean): string => `import { Component } from '@prewire/runtime';
  import { Controller, Get, Post, type Body } from '@prewire/runtime/web'; import { serve } from '@prewire/runtime/web/node';
  import { createContainer } from './container.generated.js'; import { createApp } from './web.generated.js';
  @Component({ scope: '${scoped ? 'request' : 'singleton'}' }) ${VISIT} ${LISTEN}
  export interface Account { name: string; kind: 'current' | 'savings'; tags: string[] }
  @Controller('/accounts', { scope: '${scoped ? 'request' : 'singleton'}' }) export class Accounts {
    constructor(readonly visit: Visit) {}
    @Get('/:id') one(id: number) { return { id, visit: this.visit.id }; }
    @Post('/') add(account: Body<Account>) { return { account, visit: this.visit.id }; }
  }
  const container = createContainer();
  await serve(container, createApp(container), { port });`;

const nest =
  (adapter: string, from: string) =>
  (scoped: boolean): string => `import 'reflect-metadata';
  import { Body, Controller, Get, HttpCode, Injectable, Module, Param, ParseIntPipe, Post, Scope, ValidationPipe } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core'; import { ${adapter} } from '${from}'; import { IsArray, IsIn, IsString } from 'class-validator';
  @Injectable({ scope: Scope.${scoped ? 'REQUEST' : 'DEFAULT'} }) ${VISIT} ${LISTEN}
  class Account { @IsString() name!: string; @IsIn(['current', 'savings']) kind!: string; @IsArray() @IsString({ each: true }) tags!: string[]; }
  @Controller('accounts') class Accounts {
    constructor(readonly visit: Visit) {}
    @Get(':id') one(@Param('id', ParseIntPipe) id: number) { return { id, visit: this.visit.id }; }
    @Post() @HttpCode(200) add(@Body(new ValidationPipe({ whitelist: true })) account: Account) { return { account, visit: this.visit.id }; }
  }
  @Module({ controllers: [Accounts], providers: [Visit] }) class AppModule {}
  await (await NestFactory.create(AppModule, new ${adapter}(), { logger: false })).listen(port, '127.0.0.1');`;

export const servers = [
  { name: 'hand-written Hono', like: 'hand-written', source: hono },
  { name: 'Prewire', like: 'Prewire', source: prewire },
  { name: 'NestJS on Express', like: 'NestJS', source: nest('ExpressAdapter', '@nestjs/platform-express') },
  { name: 'NestJS on Fastify', like: 'NestJS', source: nest('FastifyAdapter', '@nestjs/platform-fastify') },
];
