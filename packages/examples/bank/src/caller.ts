import { Component } from '@prewire/runtime';
import type { Messages } from '@prewire/runtime/i18n';

/** The messages in the language of the request. */
@Component({ scope: 'request' })
export class Caller {
  readonly messages: Messages;

  constructor({ headers }: Request, messages: Messages) {
    this.messages = messages.in(headers.get('accept-language')?.split(/[,;]/)[0] ?? 'en');
  }
}
