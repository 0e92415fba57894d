import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';

/** Values that mostly fit a schema, and often lie at its limits or just past them. */
function valuesOf(schema, document) {
  if (schema.$ref) return valuesOf(document.components.schemas[schema.$ref.split('/').at(-1)], document);
  if (schema.enum) return fc.constantFrom(...schema.enum, 'other');
  if (schema.properties) {
    const members = Object.entries(schema.properties).map(([name, one]) => [name, valuesOf(one, document)]);
    const model = Object.fromEntries(members);
    return fc.oneof({ arbitrary: fc.record(model), weight: 4 }, fc.record(model, { requiredKeys: [] }));
  }
  if (schema.type === 'string') {
    const lengths = [schema.minLength ?? 1, schema.maxLength ?? 1].flatMap((length) => [length, length + 1]);
    return fc.constantFrom('b', 'b', 'é /', ...lengths.map((length) => 'x'.repeat(length)));
  }
  const limits = [schema.minimum ?? 0, schema.maximum ?? 5].flatMap((limit) => [limit - 1, limit, limit, limit + 1]);
  return fc.constantFrom(1, 2, 0.5, ...limits);
}

/** Sends requests made from a server's document. It must refuse just those that the document does, and answer as that says. */
export async function expectAsDocumented(url, authorization) {
  const document = await (await fetch(`${url}/openapi.json`)).json();
  const ajv = new Ajv({ strict: false });
  const fits = (schema, value) => ajv.validate({ ...schema, components: document.components }, value);
  const seen = new Set();
  for (const [path, methods] of Object.entries(document.paths)) {
    for (const [method, { parameters, requestBody, responses, security }] of Object.entries(methods)) {
      const schema = requestBody?.content['application/json'].schema;
      const values = parameters.map((one) =>
        fc.option(valuesOf(one.schema, document), { nil: undefined, freq: one.required ? 1e9 : 2 }),
      );
      const requests = fc.tuple(
        fc.tuple(...values),
        schema ? valuesOf(schema, document) : fc.constant(undefined),
        fc.nat(5),
      );
      for (const [given, body, hasToken] of fc.sample(requests, { seed: 1, numRuns: 30 })) {
        const sent = parameters
          .map((one, index) => ({ ...one, value: given[index] }))
          .filter(({ value }) => value !== undefined);
        const query = new URLSearchParams(
          sent.filter((one) => one.in === 'query').map(({ name, value }) => [name, value]),
        );
        const target = path.replace(/{(\w+)}/g, (_, name) =>
          encodeURIComponent(sent.find((one) => one.name === name).value),
        );
        const headers = { 'content-type': 'application/json', ...(hasToken && { authorization }) };
        const response = await fetch(`${url}${target}?${query}`, { method, headers, body: JSON.stringify(body) });
        const { status } = response;
        const isValid = sent.every((one) => fits(one.schema, one.value)) && (!schema || fits(schema, body));
        const refusal = security && !hasToken ? 401 : !isValid && 400;
        const request = { target, query: String(query), body };
        expect({ request, refusal: [400, 401].includes(status) && status }).toEqual({ request, refusal });
        const { content } = responses[status] ?? (status >= 400 && status < 500 && responses.default);
        const text = await response.text();
        expect(
          content ? fits(content[response.headers.get('content-type')].schema, JSON.parse(text)) : text === '',
        ).toBe(true);
        seen.add(status);
      }
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining([200, 201, 204, 400, 401, 409]));
}
