import { expectRunsEverywhere } from '../project.js';

/** For each type: how to make one that is told from another by `tag`. Nothing here opens a connection. */
const LIBRARIES = {
  Zod: {
    head: `import { z } from 'zod';
      export const user = z.object({ id: z.string() });
      export const order = z.object({ id: z.string() });
      export const admin = user.extend({ level: z.number().default(1), tags: z.array(z.enum(['a', 'b'])).optional() });
      export type User = z.infer<typeof user>;
      export type Order = z.infer<typeof order>;`,
    types: {
      User: 'user.parse({ id: tag })',
      Order: 'order.parse({ id: tag })',
      'z.output<typeof admin>': 'admin.parse({ id: tag })',
      'z.ZodType<User>': 'user.describe(tag)',
      'z.ZodType<Order>': 'order.describe(tag)',
      'typeof admin': 'admin.describe(tag)',
    },
  },
  Drizzle: {
    head: `import { drizzle, type PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
      import { integer, pgTable, text } from 'drizzle-orm/pg-core';
      export const users = pgTable('users', { id: integer().primaryKey(), name: text() });
      export const guests = pgTable('guests', { id: integer().primaryKey(), name: text() });
      export const [shop, hotel] = [{ users }, { guests }];
      export const connect = (tag: string) => drizzle(async () => ({ rows: [tag] }), { schema: { users, guests } });
      export type Row = typeof users.$inferSelect;
      export type Guest = typeof guests.$inferSelect;`,
    types: {
      'PgRemoteDatabase<typeof shop>': 'drizzle(async () => ({ rows: [tag] }), { schema: shop })',
      'PgRemoteDatabase<typeof hotel>': 'drizzle(async () => ({ rows: [tag] }), { schema: hotel })',
      'ReturnType<typeof connect>': 'connect(tag)',
      Row: '({ id: 1, name: tag })',
      Guest: '({ id: 1, name: tag })',
    },
  },
  Kysely: {
    head: `import { DummyDriver, Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, type Generated, type Selectable } from 'kysely';
      export interface Shop { person: { id: Generated<number>; name: string } }
      export interface Archive { person: { id: Generated<number>; name: string } }
      const open = <Db>(schema: string) => new Kysely<Db>({ dialect: {
        createAdapter: () => new SqliteAdapter(), createDriver: () => new DummyDriver(),
        createIntrospector: (db) => new SqliteIntrospector(db), createQueryCompiler: () => new SqliteQueryCompiler(),
      } }).withSchema(schema);`,
    types: {
      'Kysely<Shop>': 'open<Shop>(tag)',
      'Kysely<Archive>': 'open<Archive>(tag)',
      "Selectable<Shop['person']>": '({ id: 1, name: tag })',
    },
  },
  pino: {
    head: "import pino, { type Logger } from 'pino';",
    types: {
      Logger: 'pino({ name: tag })',
      "pino.Logger<'audit'>": 'pino({ name: tag, customLevels: { audit: 35 } })',
      'pino.LoggerOptions': '({ name: tag })',
    },
  },
  ioredis: {
    head: "import { Cluster, Redis, type RedisOptions } from 'ioredis';",
    types: {
      Redis: 'new Redis({ lazyConnect: true, keyPrefix: tag })',
      Cluster: 'new Cluster([], { lazyConnect: true, keyPrefix: tag })',
      RedisOptions: '({ keyPrefix: tag })',
    },
  },
};

test.each(Object.entries(LIBRARIES))(
  'the types of %s are injected plain and by name, side by side',
  (_, { head, types }) => {
    const parts = Object.entries(types).map(
      ([type, make], index) => `
      const make${index} = (tag: string): ${type} => ${make};
      const [main${index}, spare${index}] = [make${index}('main'), make${index}('spare')];
      export class Setup${index} {
        @Provides({ primary: true }) static main${index}(): ${type} { return main${index}; }
        @Provides static spare${index}(): ${type} { return spare${index}; }
      }
      @Component export class Asker${index} { constructor(readonly plain: ${type}, readonly named: Named<'spare${index}', ${type}>) {} }`,
    );
    const checks = parts.map(
      (_, index) =>
        `assert.ok(container.get(Asker${index}).plain === main${index} && container.get(Asker${index}).named === spare${index}, '${index}');`,
    );
    const source = [head, ...parts, 'const container = createContainer();', ...checks].join('\n');
    expect(
      expectRunsEverywhere(source, { compilerOptions: { declaration: false, exactOptionalPropertyTypes: false } })
        .warnings,
    ).toEqual([]);
  },
);

test('events that are inferred from schemas of one shape reach their own listeners', () => {
  const { warnings } = expectRunsEverywhere(`import { z } from 'zod';
    const shape = { id: z.string() };
    export const [created, deleted] = [z.object(shape), z.object(shape)];
    export const moved = z.object(shape);
    export const copied = z.object(shape);
    export type Created = z.infer<typeof created>;
    export type Deleted = z.infer<typeof deleted>;
    const seen: string[] = [];
    @Component export class Users {
      constructor(readonly create: Publisher<Created>, readonly remove: Publisher<Deleted>,
        readonly move: Publisher<z.infer<typeof moved>>, readonly copy: Publisher<z.infer<typeof copied>>) {}
    }
    @Component export class Log {
      @On created(_: Created) { seen.push('created'); }
      @On deleted(_: z.infer<typeof deleted>) { seen.push('deleted'); }
      @On moved(_: z.infer<typeof moved>) { seen.push('moved'); }
      @On copied(_: z.infer<typeof copied>) { seen.push('copied'); }
    }
    const { create, remove, move, copy } = createContainer().get(Users);
    for (const publish of [create, remove, move, copy]) await publish({ id: '1' });
    assert.deepEqual(seen, ['created', 'deleted', 'moved', 'copied']);`);
  expect(warnings).toEqual([]);
});
