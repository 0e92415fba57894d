import { getCookie } from 'hono/cookie';
import { nest, type Parsed } from './body.js';
import type { OpenExchange } from './exchange.js';
import { HttpError, type FieldFault } from './http-error.js';
import { Input, MAX_FAULTS } from './input.js';

const MAX_VALUES = 2_000_000;

/** A request, as a generated handler reads its parameters from it. */
export class Incoming {
  private readonly faults: FieldFault[] = [];
  private readonly budget = { left: MAX_VALUES };

  constructor(
    readonly exchange: OpenExchange,
    private readonly parsed: Parsed | undefined,
  ) {}

  path(name: string): Input {
    return this.input('path', this.exchange.context.req.param(name), name);
  }

  /** The values of one key, or without a key the whole query as an object. */
  query(name?: string): Input {
    const { req } = this.exchange.context;
    if (name === undefined) return this.input('query', nest(new URL(req.url).searchParams));
    const values = req.queries(name);
    return this.input('query', values?.length === 1 ? values[0] : values, name);
  }

  header(name: string): Input {
    return this.input('header', this.exchange.context.req.header(name), name);
  }

  cookie(name: string): Input {
    return this.input('cookie', getCookie(this.exchange.context, name), name);
  }

  body(): Input {
    return this.input('body', this.parsed!.value, undefined, this.parsed!.isText);
  }

  /** Throws one 400 that names every bad field so far. */
  verify(): void {
    if (this.faults.length) throw new HttpError(400, 'The request is not valid.', this.faults.slice(0, MAX_FAULTS));
  }

  private input(part: FieldFault['in'], value: unknown, name?: string, isText = true): Input {
    return new Input(value, { in: part, isText, faults: this.faults, budget: this.budget }, name);
  }
}
