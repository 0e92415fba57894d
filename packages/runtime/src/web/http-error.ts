/** What is wrong with one field of a request. */
export interface FieldFault {
  readonly in: 'path' | 'query' | 'header' | 'cookie' | 'body';
  /** Such as `owner.name` or `tags.0`. It is empty for the body as a whole. */
  readonly field: string;
  readonly message: string;
}

/** An error whose message is meant for the client. It is answered as `application/problem+json`. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: readonly FieldFault[],
  ) {
    super(message);
  }

  /** Hono answers any error that has this method with what it returns. */
  getResponse(): Response {
    const { status, message: title, errors } = this;
    return new Response(JSON.stringify({ title, status, errors }), {
      status,
      headers: { 'content-type': 'application/problem+json' },
    });
  }
}
