import fs from 'node:fs';
import { createTransactionManager } from '@prewire/runtime/data';
import { startPostgres } from '../../../../../scripts/postgres.cjs';
import { app, TestProject } from '../../project.js';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

const TABLE = 'drop table if exists orm_note; create table orm_note (text text primary key)';

// Each gives `client`, its manager, and the same few operations through its own interface.
const ORMS = {
  Drizzle: `
    import { sql } from 'drizzle-orm';
    import { drizzle } from 'drizzle-orm/node-postgres';
    import { pgTable, text } from 'drizzle-orm/pg-core';
    import { drizzleTransactions } from '@prewire/runtime/data/drizzle';
    const note = pgTable('orm_note', { text: text() });
    export const client = drizzle(process.env['URL']!, { schema: { note } });
    export const managerOf = drizzleTransactions;
    managerOf(client);
    const insert = client.insert(note).values({ text: sql.placeholder('text') }).prepare('add');
    export const add = (text: string) => insert.execute({ text });
    export const lazily = (text: string) => client.insert(note).values({ text });
    export const notes = async () => (await client.query.note.findMany()).map(({ text }) => text).sort();
    export const raw = async (text: string) => (await client.execute(text)).rows;
    export const own = (text: string, fails: boolean) =>
      client.transaction(async (inner) => { await inner.insert(note).values({ text }); if (fails) inner.rollback(); });
    export const end = () => client.$client.end();`,
  Prisma: `
    import { PrismaPg } from '@prisma/adapter-pg';
    import { prismaTransactions } from '@prewire/runtime/data/prisma';
    import { PrismaClient } from './prisma/client.js';
    export const client = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env['URL']! }) });
    export const managerOf = prismaTransactions;
    const extended = client.$extends({});
    export const add = async (text: string) => await extended.orm_note.create({ data: { text } });
    export const lazily = (text: string) => client.orm_note.create({ data: { text } });
    export const notes = async () => (await client.orm_note.findMany()).map(({ text }) => text).sort();
    export const raw = async (text: string) => await client.$queryRawUnsafe(text);
    export const own = (text: string, fails: boolean) =>
      client.$transaction([text, fails ? text : text + '2'].map((text) => client.orm_note.create({ data: { text } })))
        .then(() => client.$transaction((inner) => inner.orm_note.delete({ where: { text: text + '2' } })));
    export const end = () => client.$disconnect();`,
  TypeORM: `
    import { DataSource, EntitySchema } from 'typeorm';
    import { typeormTransactions } from '@prewire/runtime/data/typeorm';
    const Note = new EntitySchema<{ text: string }>({ name: 'orm_note', columns: { text: { type: 'text', primary: true } } });
    export const client = await new DataSource({ type: 'postgres', url: process.env['URL']!, entities: [Note] }).initialize();
    export const managerOf = typeormTransactions;
    const repository = client.getRepository(Note);
    export const add = (text: string) => repository.insert({ text });
    export const lazily = add;
    export const notes = async () => (await repository.find()).map(({ text }) => text).sort();
    export const raw = (text: string) => client.query(text);
    export const own = (text: string, fails: boolean) =>
      client.transaction(async (inner) => { await inner.save(Note, { text }); if (fails) throw new Error(); });
    export const end = () => client.destroy();`,
};

const SCHEMA = `generator client {\n provider = "prisma-client"\n output = "src/prisma"\n importFileExtension = "js"\n}
datasource db {\n provider = "postgresql"\n}\nmodel orm_note {\n text String @id\n}`;

test.each(Object.keys(ORMS))('%s joins the running transaction, under every propagation', (name) => {
  const project = new TestProject(
    {
      'schema.prisma': SCHEMA,
      'src/orm.ts': ORMS[name],
      'suite.mjs': fs.readFileSync(`${__dirname}/propagations.mjs`, 'utf8'),
      'src/main.ts': app(`
      import { Transactional, type TransactionManager } from '@prewire/runtime/data';
      import { add, client, managerOf, notes, raw } from './orm.js';
      export class Setup { @Provides static transactions(): TransactionManager { return managerOf(client); } }
      @Component export class Diary { @Transactional async write(text: string) { await add(text); if (text === 'lost') throw new Error(); } }
      for (const statement of '${TABLE}'.split(';')) await raw(statement);
      const diary = createContainer().get(Diary);
      await Promise.allSettled([diary.write('kept'), diary.write('lost')]);
      assert.deepEqual(await notes(), ['kept']);`),
    },
    { compilerOptions: { declaration: false } },
  ).onSeven();
  for (const one of ['pg', '@types/pg', 'typeorm', '@prisma/client', '@prisma/adapter-pg', 'prisma']) {
    project.install(one);
  }
  // Generating a client uses no engine, but Prisma would download one unless it is given a path.
  const env = { URL: server.url, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: project.path('schema.prisma') };
  const node = (...args) =>
    expect(
      project.exec(process.execPath, args, { env, timeout: 90_000, stdio: ['ignore', 'pipe', 'pipe'] }),
    ).toMatchObject({
      output: expect.not.stringContaining('Error'),
      status: 0,
    });
  if (name === 'Prisma') node('node_modules/prisma/build/index.js', 'generate');
  expect(project.prewire('build').output).toBe('');
  node('suite.mjs');
});

test('an option that a driver cannot honour is an error', async () => {
  const steps = [];
  const manager = createTransactionManager({
    name: 'Ledger',
    honours: ['readOnly'],
    begin: async () => steps.push('begin'),
    commit: async () => void steps.push('commit'),
    rollback: async () => steps.push('rollback'),
  });
  const nothing = () => {};
  await expect(manager.transaction(nothing, { isolation: 'serializable' })).rejects.toThrow(
    "Ledger cannot honour the option 'isolation'",
  );
  await expect(manager.transaction(() => manager.transaction(nothing, { propagation: 'nested' }))).rejects.toThrow(
    'Ledger has no savepoints',
  );
  await manager.transaction(nothing, { readOnly: true });
  expect(steps).toEqual(['begin', 'rollback', 'begin', 'commit']);
});
