import { parse } from 'hono/utils/cookie';
import type { OpenExchange } from './exchange.js';
import { invalid, type FieldFault } from './http-error.js';
import { Input, MAX_FAULTS } from './input.js';
import { parseQuery, type Parsed } from './parse.js';

const MAX_VALUES = 2_000_000;

/** A request, as a generated handler reads its parameters from it. */
export class Incoming {
  private readonly faults: FieldFault[] = [];
  private readonly budget = { left: MAX_VALUES };

  constructor(
    readonly exchange: OpenExchange,
    private readonly parsed: Parsed | undefined,
    private readonly components: readonly unknown[] | undefined,
  ) {}

  path(name: string): Input {
    return this.input('path', this.exchange.arrival.param(name), name);
  }

  /** The values of one key, or without a key the whole query as an object. */
  query(name?: string): Input {
    const fields = parseQuery(this.exchange.arrival.search(), name);
    return this.input('query', name === undefined ? fields : fields[name], name);
  }

  header(name: string): Input {
    return this.input('header', this.exchange.arrival.header(name), name);
  }

  cookie(name: string): Input {
    const cookies = parse(this.exchange.arrival.header('cookie') ?? '', name);
    return this.input('cookie', Object.hasOwn(cookies, name) ? cookies[name] : undefined, name);
  }

  body(): Input {
    return this.input('body', this.parsed!.value, undefined, this.parsed!.isText);
  }

  /** The component at a place in the route's `injects`. */
  injected<T>(index: number): T {
    return this.components![index] as T;
  }

  /** Throws one 400 that names every bad field so far. */
  verify(): void {
    if (this.faults.length) throw invalid(this.faults.slice(0, MAX_FAULTS));
  }

  private input(part: FieldFault['in'], value: unknown, name?: string, isText = true): Input {
    return new Input(value, { in: part, isText, faults: this.faults, budget: this.budget }, name);
  }
}
