import { Hono } from 'hono';
import { html, raw } from 'hono/html';

interface Operation {
  readonly operationId: string;
  readonly summary?: string;
  readonly parameters?: readonly {
    readonly name: string;
    readonly in: string;
    readonly required: boolean;
    readonly description?: string;
  }[];
  readonly requestBody?: object;
  readonly responses: object;
}

interface Document {
  readonly info: { readonly title: string };
  readonly paths: Readonly<Record<string, Readonly<Record<string, Operation>>>>;
  readonly components: { readonly schemas: object };
}

const STYLE = `body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; color: #1c2430 }
details { margin: .5rem 0; padding: .5rem .8rem; border: 1px solid #d5dae2; border-radius: 6px } summary { cursor: pointer }
label { display: block; margin: .4rem 0 } textarea { display: block; width: 100% } b { display: inline-block; width: 4.5rem }
pre, output { display: block; overflow: auto; background: #f7f8fa; font: 13px monospace; white-space: pre-wrap }`;

const SCRIPT = `document.addEventListener('submit', async (event) => {
  event.preventDefault();
  const form = event.target;
  const request = { method: form.dataset.method, headers: {} };
  const query = new URLSearchParams();
  let path = form.dataset.path;
  for (const { value, dataset: { place, key } } of form.querySelectorAll('[data-place]')) {
    if (value === '') continue;
    if (place === 'path') path = path.replace('{' + key + '}', () => encodeURIComponent(value));
    if (place === 'query') query.append(key, value);
    if (place === 'header') request.headers[key] = value;
    if (place === 'body') Object.assign(request, { body: value }).headers['content-type'] = 'application/json';
  }
  const answer = fetch('.' + path + '?' + query, request).then(async (response) => response.status + ' ' + (await response.text()));
  form.querySelector('output').textContent = await answer.catch(String);
});`;

const json = (title: string, value: object | undefined): unknown =>
  value &&
  html`<details>
    <summary>${title}</summary>
    <pre>${JSON.stringify(value, undefined, 2)}</pre>
  </details>`;

function section(
  path: string,
  method: string,
  { summary, parameters = [], requestBody, responses }: Operation,
): unknown {
  const inputs = parameters.map(({ name, in: place, required, description }) =>
    place === 'cookie'
      ? html`<p>The browser sends the cookie ${name}.</p>`
      : html`<label
          >${name} (${place}${required ? '' : ', optional'})
          <input data-place="${place}" data-key="${name}" /> ${description}</label
        >`,
  );
  return html`<details>
    <summary><b>${method}</b><code>${path}</code> ${summary}</summary>
    <form data-method="${method}" data-path="${path}">
      ${inputs} ${requestBody && html`<label>JSON body <textarea data-place="body" rows="4"></textarea></label>`}
      <button>Send</button><output></output>
    </form>
    ${json('Request body', requestBody)} ${json('Responses', responses)}
  </details>`;
}

/** Serves `/openapi.json`, and at `/docs` a page to read and try the API that needs no network: `app.route('/', apiDocs(openApi))`. */
export function apiDocs(openApi: object): Hono {
  const { info, paths, components } = openApi as Document;
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => section(path, method.toUpperCase(), operation)),
  );
  const page = html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" /><title>${info.title}</title
      ><link rel="icon" href="data:," />
      ${raw(`<style>${STYLE}</style>`)}
      <h1>${info.title}</h1>
      ${operations}
      <h2>Schemas</h2>
      ${Object.entries(components.schemas).map(([name, schema]) => json(name, schema as object))}${raw(`<script>${SCRIPT}</script>`)}
    </html>`;
  return new Hono()
    .get('/openapi.json', (context) => context.json(openApi))
    .get('/docs', (context) => context.html(page)) as Hono;
}
