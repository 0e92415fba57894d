/** What is wrong with one field of a request. */
export interface FieldFault {
  readonly in: 'path' | 'query' | 'header' | 'cookie' | 'body';
  /** Such as `owner.name` or `tags.0`. It is empty for the body as a whole. */
  readonly field: string;
  readonly message: string;
}

/** More about a problem, in the members of RFC 9457. */
export interface ProblemOptions {
  /** A URI that names the kind of problem. */
  readonly type?: string;
  /** What is special about this occurrence. */
  readonly detail?: string;
  /** A URI that names this occurrence. */
  readonly instance?: string;
  /** Headers of the answer, such as `retry-after`. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** An error whose message is meant for the client. It is answered as `application/problem+json`. */
export class HttpError extends Error {
  readonly errors?: readonly FieldFault[];
  readonly problemOptions?: ProblemOptions;

  constructor(
    readonly status: number,
    message: string,
    more?: readonly FieldFault[] | ProblemOptions,
  ) {
    super(message);
    if (Array.isArray(more)) this.errors = more;
    else if (more) this.problemOptions = more as ProblemOptions;
  }

  /** Hono answers any error that has this method with what it returns. */
  getResponse(): Response {
    const { status, message: title, errors, problemOptions: { type, detail, instance, headers } = {} } = this;
    return new Response(JSON.stringify({ type, title, status, detail, instance, errors }), {
      status,
      headers: { ...headers, 'content-type': 'application/problem+json' },
    });
  }
}

export const invalid = (faults: readonly FieldFault[]): HttpError =>
  new HttpError(400, 'The request is not valid.', faults);

/** For a part of the request that cannot be read at all. */
export const malformed = (part: FieldFault['in'], message: string): HttpError =>
  invalid([{ in: part, field: '', message }]);
