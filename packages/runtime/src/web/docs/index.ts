import { Hono } from 'hono';
import { html } from 'hono/html';

const PACKAGE = 'swagger-ui-dist';
const ASSETS = { 'swagger-ui.css': 'text/css', 'swagger-ui-bundle.js': 'text/javascript' };

// Left to itself the page would send the document to an online validator.
const START = `SwaggerUIBundle({ url: new URL('../openapi.json', document.currentScript.src).href, dom_id: '#api', validatorUrl: null });`;

/** A file of Swagger UI, if the project has installed that. */
function assetOf(name: string): string | undefined {
  const load = globalThis.process?.getBuiltinModule;
  if (!load) return undefined;
  const { resolve } = load('node:path');
  for (const from of [process.argv[1] ?? '.', 'package.json']) {
    try {
      return load('node:fs').readFileSync(
        load('node:module').createRequire(resolve(from)).resolve(`${PACKAGE}/${name}`),
        'utf8',
      );
    } catch (error) {
      if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

/** Serves `/openapi.json`, and at `/docs` Swagger UI, which needs no network: `app.route('/', apiDocs(openApi))`. */
export function apiDocs(openApi: object): Hono {
  const { title } = (openApi as { info: { title: string } }).info;
  const texts = new Map<string, string | undefined>([['start.js', START]]);
  const textOf = (name: string): string | undefined => texts.get(name) ?? texts.set(name, assetOf(name)).get(name);
  const app = new Hono();
  app.get('/openapi.json', (context) => context.json(openApi));
  app.get('/docs', (context) => {
    const base = new URL(context.req.url).pathname.endsWith('/') ? '..' : '.';
    const body = textOf('swagger-ui.css')
      ? html`<link rel="stylesheet" href="${base}/docs/swagger-ui.css" />
          <div id="api"></div>
          <script src="${base}/docs/swagger-ui-bundle.js"></script>
          <script src="${base}/docs/start.js"></script>`
      : html`<h1>${title}</h1>
          <p>
            To try this API here, run <code>npm install ${PACKAGE}</code>. Its description is in
            <a href="${base}/openapi.json">openapi.json</a>.
          </p>`;
    return context.html(
      html`<!doctype html>
        <html lang="en">
          <meta charset="utf-8" /><title>${title}</title
          ><link rel="icon" href="data:," />${body}
        </html>`,
    );
  });
  for (const [name, type] of Object.entries({ ...ASSETS, 'start.js': 'text/javascript' })) {
    app.get(`/docs/${name}`, (context) => {
      const text = textOf(name);
      return text ? context.body(text, 200, { 'content-type': `${type}; charset=utf-8` }) : context.notFound();
    });
  }
  return app;
}
