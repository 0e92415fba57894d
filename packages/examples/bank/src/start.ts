import { fileURLToPath } from 'node:url';
import { Component, type Value } from '@prewire/runtime';
import { loadConfig } from '@prewire/runtime/config';
import { apiDocs } from '@prewire/runtime/web/docs';
import { serve } from '@prewire/runtime/web/node';
import { createContainer, type AppContainer } from './container.generated.js';
import { openApi } from './openapi.generated.js';
import { createApp } from './web.generated.js';

@Component
export class ServerSettings {
  constructor(/** The port to listen on. */ readonly port: Value<'server.port', number>) {}
}

/** Starts the bank. `--prewire.profiles=postgres` puts it on the PostgreSQL that DATABASE_URL names. */
export async function startBank(settings: object = {}): Promise<{ container: AppContainer; url: string }> {
  const container = await createContainer({
    config: [settings, loadConfig({ dir: fileURLToPath(new URL('..', import.meta.url)) })],
  });
  const app = createApp(container).route('/', apiDocs(openApi));
  const { url } = await serve(container, app, { port: container.get(ServerSettings).port });
  return { container, url };
}
