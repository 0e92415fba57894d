// What the adapters for Drizzle, Prisma and TypeORM share.
import { createTransactionManager, type JoiningManager } from './manager.js';
import { limitOf, modesOf } from './postgres/modes.js';
import { savepointText } from './statement.js';

/** An open transaction of an ORM. */
export interface Opened<Client> {
  /** What the ORM's statements run on. */
  readonly client: Client;
  execute(text: string): PromiseLike<unknown>;
  end(commit: boolean): Promise<void>;
  /** A statement has failed, so PostgreSQL may answer COMMIT with a silent ROLLBACK. */
  isInDoubt?: boolean;
}

const ROLLBACK = /* @__PURE__ */ new Error('Rolled back.');

/** Holds open a transaction that an ORM offers only around a callback. */
export function holdOpen<Client>(
  around: (callback: (client: Client) => Promise<void>) => PromiseLike<unknown>,
): Promise<Pick<Opened<Client>, 'client' | 'end'>> {
  return new Promise((begun, failed) => {
    const done: Promise<unknown> = Promise.resolve(
      around(
        (client) =>
          new Promise((commit, rollBack) =>
            begun({
              client,
              async end(keeps) {
                if (keeps) commit();
                else rollBack(ROLLBACK);
                await done.catch((error: unknown) => (error === ROLLBACK ? undefined : Promise.reject(error)));
              },
            }),
          ),
      ),
    );
    done.catch(failed);
  });
}

export function assertPostgres(orm: string, isPostgres: boolean): void {
  if (isPostgres) return;
  throw new Error(`The adapter for ${orm} works on PostgreSQL. For another database, use createTransactionManager.`);
}

const managers = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * The manager of an ORM's client. `attach` makes the client's statements join, and runs once for a client, however many
 * containers share it.
 */
export function managerOf<Client>(
  name: string,
  owner: object,
  open: () => Promise<Opened<Client>>,
  attach: (manager: JoiningManager<Opened<Client>>) => void,
): JoiningManager<Opened<Client>> {
  if (managers.has(owner)) return managers.get(owner) as JoiningManager<Opened<Client>>;
  const manager = createTransactionManager<Opened<Client>>({
    name,
    honours: ['isolation', 'readOnly'],
    async begin(options) {
      const modes = modesOf(options);
      const opened = await open();
      try {
        if (modes) await opened.execute(`SET TRANSACTION${modes}`);
        if (options.timeout !== undefined) await opened.execute(limitOf(options.timeout));
        return opened;
      } catch (error) {
        await opened.end(false).catch(() => {});
        throw error;
      }
    },
    async commit(opened) {
      const isSound =
        !opened.isInDoubt ||
        (await opened.execute('select 1').then(
          () => true,
          () => false,
        ));
      await opened.end(isSound);
      return isSound;
    },
    rollback: (opened) => opened.end(false),
    savepoint: async (opened, action, label) => await opened.execute(savepointText(action, label)),
  });
  const join: typeof manager.join = (statement) =>
    manager.join((opened) =>
      statement(opened).then(undefined, (error: unknown) => {
        if (opened) opened.isInDoubt = true;
        throw error;
      }),
    );
  const joining = { ...manager, join };
  attach(joining);
  managers.set(owner, joining);
  return joining;
}

/** An adapter reaches into its ORM, so it says when that is not what it knows. */
export function assertHas(orm: string, holder: object | undefined, ...methods: string[]): void {
  const lacking = methods.find((name) => typeof (holder as Record<string, unknown> | undefined)?.[name] !== 'function');
  if (lacking) throw new Error(`This is no ${orm} client of a version that Prewire knows: it has no ${lacking}().`);
}
