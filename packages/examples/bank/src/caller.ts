import { Component } from '@prewire/runtime';
import type { Messages } from '@prewire/runtime/i18n';

/** Who has made the request, and the messages in their language. A real service would check the name. */
@Component({ scope: 'request' })
export class Caller {
  readonly name: string;
  readonly messages: Messages;

  constructor({ headers }: Request, messages: Messages) {
    this.name = headers.get('x-user') ?? 'anonymous';
    this.messages = messages.in(headers.get('accept-language')?.split(/[,;]/)[0] ?? 'en');
  }
}
