export const web = (names) =>
  `import { ${names} } from '@prewire/runtime/web'; import { createApp } from './web.generated.js';`;
export const SERVE = "import { serve } from '@prewire/runtime/web/node';";
export const CLIENT = `const json = (body: unknown) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body: typeof body === 'string' ? body : JSON.stringify(body) });
  const ask = async (path: string, init?: RequestInit) => { const response = await app.request(path, init); const text = await response.text(); return [response.status, text && JSON.parse(text)]; };
  const faults = async (path: string, init?: RequestInit) => (await ask(path, init))[1].errors.map((error: { in: string; field: string }) => error.in + ' ' + error.field);
  void json, ask, faults;`;
