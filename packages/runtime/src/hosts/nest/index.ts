// Nest's modules and providers are plain data, so nothing of Nest is imported here.
import type { Class, Lookups } from '../../core/container.js';

// Nest's own types of a token and a module, which have to fit as they are.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type Token = string | symbol | Function;
type ModuleClass = new (...args: never[]) => unknown;

/** A provider for a Nest module's `providers`. */
export interface NestProvider {
  provide: Token;
  inject: Token[];
  useFactory(...values: never[]): unknown;
}

/** The module that holds the container. Import it wherever `component()` is used. */
export interface ComponentsModule {
  module: ModuleClass;
  imports: never[];
  providers: NestProvider[];
  exports: Token[];
}

/** The options of `componentsModule`. */
export interface ComponentsModuleOptions {
  /** Values that the container is supplied with at its start: the Nest token for each name. */
  readonly supply?: Readonly<Record<string, Token>>;
  /** The Nest modules that export those. */
  readonly imports?: readonly unknown[];
}

/** The options of `component`. */
export interface ComponentOptions {
  /** The token that Nest knows it by. The default is its class. */
  readonly provide?: Token;
  /** The Nest token for each transient supplied value that it takes. They are looked up in the module that lists it. */
  readonly supply?: Readonly<Record<string, Token>>;
  /** Providers that Nest has to build first: the components below it that have a `supply` of their own. */
  readonly after?: readonly Token[];
}

const HOST = /* @__PURE__ */ Symbol.for('prewire.nest');

/** The container of one Nest application. */
class Host {
  container!: Lookups;
  private readonly values = new Map<string, unknown>();
  /** Which names there are, only the container knows. */
  readonly supply: object = new Proxy(
    {},
    {
      has: () => true,
      get: (_, name: string) => {
        if (this.values.has(name)) return this.values.get(name);
        throw new Error(
          `Nest has not supplied '${name}'. Give its token under 'supply', in component() or componentsModule().`,
        );
      },
    },
  );

  keep(names: readonly string[], values: readonly unknown[]): void {
    names.forEach((name, index) => this.values.set(name, values[index]));
  }

  /** Two modules may mean different things by one token, so each component's values hold only while it is built. */
  get(key: Class | string, names: readonly string[], values: readonly unknown[]): unknown {
    const lasting = new Map(names.filter((name) => this.values.has(name)).map((name) => [name, this.values.get(name)]));
    this.keep(names, values);
    try {
      return this.container.find(key as string) ?? this.container.getAsync(key as string);
    } finally {
      for (const name of names) this.values.delete(name);
      this.keep([...lasting.keys()], [...lasting.values()]);
    }
  }

  onApplicationShutdown(): Promise<void> {
    return this.container.close();
  }
}

/** Makes a Nest module that starts a container with the application, and closes it with it. */
export function componentsModule(
  createContainer: (options: never) => Pick<Lookups, 'close'> | Promise<Pick<Lookups, 'close'>>,
  { supply = {}, imports = [] }: ComponentsModuleOptions = {},
): ComponentsModule {
  const useFactory = async (...values: unknown[]): Promise<Host> => {
    const host = new Host();
    host.keep(Object.keys(supply), values);
    host.container = (await createContainer({ supply: host.supply } as never)) as Lookups;
    return host;
  };
  return {
    module: class PrewireModule {},
    imports: [...imports] as never[],
    providers: [{ provide: HOST, inject: Object.values(supply), useFactory }],
    exports: [HOST],
  };
}

/** Makes a Nest provider that gives a component, by its class or its name. Nest calls its hooks, as for any provider. */
export function component(
  key: Class | string,
  { provide = key as Token, supply = {}, after = [] }: ComponentOptions = {},
): NestProvider {
  return {
    provide,
    inject: [HOST, ...Object.values(supply), ...after],
    useFactory: (host: Host, ...values: unknown[]) => host.get(key, Object.keys(supply), values),
  };
}
