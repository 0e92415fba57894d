import { startBank } from './start.js';

const { container, url } = await startBank({ 'server.port': 0 });

const login = { method: 'POST', body: new URLSearchParams({ name: 'demo', password: 'open sesame' }) };
const { token } = (await (await fetch(`${url}/login`, login)).json()) as { token: string };

async function request(path: string, body?: object, language = 'en'): Promise<void> {
  const headers = { 'content-type': 'application/json', 'accept-language': language, authorization: `Bearer ${token}` };
  console.log(body ? `POST ${path} ${JSON.stringify(body)}` : `GET ${path}`);
  const response = await fetch(url + path, { headers, ...(body && { method: 'POST', body: JSON.stringify(body) }) });
  console.log(`  ${response.status} ${await response.text()}`.trimEnd());
}

await request('/accounts', { id: 'a', ownerName: 'Bakery', balance: 1000 });
await request('/accounts', { id: 'b', ownerName: 'Mill', balance: 1000 });
await request('/transfers', { from: 'a', to: 'b', amount: 300 });
await request('/transfers', { from: 'b', to: 'a', amount: 2000 }, 'de');
await request('/transfers', { from: 'a', amount: 'much' });
await request('/accounts');
await container.close();
