import fc from 'fast-check';
import { app, TestProject } from '../project.js';

// Each graph is compiled and run, and compared with what this file works out for it in the plainest possible way.

const graphs = fc
  .integer({ min: 2, max: 7 })
  .chain((size) =>
    fc.array(
      fc.record({
        scope: fc.constantFrom('singleton', 'singleton', 'singleton', 'transient', 'request'),
        lazy: fc.constantFrom(false, false, true),
        async: fc.constantFrom(false, false, true),
        fails: fc.constantFrom(...Array(14).fill(false), true),
        edges: fc.array(
          fc.record({
            to: fc.nat(size - 1),
            kind: fc.constantFrom('constructor', 'field', 'field', 'provider'),
            upward: fc.constantFrom(false, false, true),
          }),
          { maxLength: 2 },
        ),
      }),
      { minLength: size, maxLength: size },
    ),
  )
  .map((nodes) =>
    nodes.map((node, id) => ({
      ...node,
      id,
      edges: node.edges.flatMap(({ to, kind, upward }) =>
        upward ? [{ to, kind }] : id ? [{ to: to % id, kind }] : [],
      ),
    })),
  );

const held = (node) => node.edges.filter(({ kind }) => kind !== 'provider');

function reach(graph, from, next) {
  const found = new Set(next(from).map(({ to }) => graph[to]));
  for (const node of found) for (const { to } of next(node)) found.add(graph[to]);
  return found;
}

/** The ids of the errors that the design asks for. */
function verdict(graph) {
  const errors = new Set();
  for (const node of graph) {
    const byConstructor = reach(graph, node, ({ edges }) => edges.filter(({ kind }) => kind === 'constructor'));
    if (byConstructor.has(node) || (node.scope === 'transient' && reach(graph, node, held).has(node))) {
      errors.add('dependency-cycle');
    }
    const kept = reach(graph, node, (one) => (one === node || one.scope === 'transient' ? held(one) : []));
    if (node.scope === 'singleton' && [...kept].some(({ scope }) => scope === 'request')) errors.add('scope-mismatch');
  }
  return [...errors];
}

const isEager = ({ scope, lazy }) => scope === 'singleton' && !lazy;

function source(graph) {
  const classes = graph.map(({ id, scope, lazy, async, fails, edges }) => {
    const of = (kind) => edges.map((edge, index) => ({ ...edge, index })).filter((edge) => edge.kind === kind);
    const parameters = [
      ...of('constructor').map(({ to, index }) => `readonly e${index}: C${to}`),
      ...of('provider').map(({ to, index }) => `readonly p${index}: Provider<Promise<C${to}>>`),
    ];
    return `@Component({ scope: '${scope}', lazy: ${lazy} }) export class C${id} {
      serial = note('new', ${id}, ++serials);
      ${of('field')
        .map(({ to, index }) => `@Inject e${index}!: C${to};`)
        .join(' ')}
      constructor(${parameters.join(', ')}) {}
      @PostConstruct ${async ? 'async' : ''} start() {
        note('begin', ${id}, this.serial, this);
        ${async ? `await sleep(${id % 3});` : ''}
        if (${fails}) throw new Error('C${id} fails');
        note('ready', ${id}, this.serial);
      }
      @PreDestroy stop() { note('stop', ${id}, this.serial); }
    }`;
  });
  return app(`let serials = 0;
    const events: object[] = [];
    function note(what: string, id: number, serial: number, self: object = {}) {
      const holds = Object.entries(self).filter(([key]) => key[0] === 'e').map(([key, value]) => [Number(key.slice(1)), value.serial]);
      events.push({ what, id, serial, holds });
      return serial;
    }
    ${classes.join('\n')}
    const starting = Promise.resolve().then(() => { const result = createContainer(); note('then' in result ? 'async' : 'sync', 0, 0); return result; });
    const container = await starting.catch((error) => void events.push({ what: 'failed', cause: error.cause.message }));
    if (container) {
      note('started', 0, 0);
      for (const scope of [container.createScope('request'), container.createScope('request')]) {
        for (const name of container.names()) await scope.getAsync(name as 'c0').then(({ serial }) => note('got', Number(name.slice(1)), serial), () => note('refused', Number(name.slice(1)), 0));
        note('next', 0, 0);
      }
      await container.close();
    }
    console.log(JSON.stringify(events));`);
}

function expectToAgree(graph, events) {
  const at = (what, serial) => events.findIndex((event) => event.what === what && event.serial === serial);
  const all = (what, list = events) => list.filter((event) => event.what === what);
  const needs = (node) => new Set([node, ...reach(graph, node, held)]);
  const atStart = new Set(graph.filter(isEager).flatMap((node) => [...needs(node)]));
  const failing = [...atStart].filter(({ fails }) => fails).map(({ id }) => `C${id} fails`);
  if (failing.length) {
    expect(failing).toContain(all('failed')[0]?.cause);
  } else {
    const built = all('ready', events.slice(0, at('started', 0)));
    expect(new Set(built.map(({ id }) => id))).toEqual(new Set([...atStart].map(({ id }) => id)));
    expect(all('async').length > 0).toBe([...atStart].some(({ async }) => async));
    for (const node of graph) {
      const got = all('got')
        .filter(({ id }) => id === node.id)
        .map(({ serial }) => serial);
      const distinct = [...needs(node)].some(({ fails }) => fails) ? 0 : node.scope === 'singleton' ? 1 : 2;
      expect([node.id, got.length, new Set(got).size]).toEqual([node.id, distinct && 2, distinct]);
    }
  }
  const transientsHeld = [];
  for (const { id, serial, holds } of all('begin')) {
    expect(holds).toHaveLength(held(graph[id]).length);
    for (const [index, dependency] of holds) {
      const target = graph[graph[id].edges[index].to];
      expect(events[at('new', dependency)].id).toBe(target.id);
      if (target.scope === 'transient') transientsHeld.push(dependency);
      if (needs(target).has(graph[id])) continue;
      const got = all('got')
        .filter((event) => event.id === target.id)
        .map((event) => event.serial);
      if (target.scope !== 'transient') expect(got.length ? got : [dependency]).toContain(dependency);
      expect(at('ready', dependency)).toBeGreaterThan(-1);
      expect(at('ready', dependency)).toBeLessThan(at('begin', serial));
      if (at('stop', serial) > -1 && target.scope !== 'transient') {
        expect(at('stop', serial)).toBeLessThan(at('stop', dependency));
      }
    }
  }
  expect(new Set(transientsHeld).size).toBe(transientsHeld.length);
  const serials = (list) => list.map(({ serial }) => serial).sort((a, b) => a - b);
  expect(serials(all('stop'))).toEqual(serials(all('ready').filter(({ id }) => graph[id].scope !== 'transient')));
}

test('random graphs are accepted, built and closed as the reference says', () => {
  const outcomes = { rejected: 0, ran: 0, failed: 0 };
  const project = new TestProject('', { compilerOptions: { declaration: false, allowUnreachableCode: true } });
  fc.assert(
    fc.property(graphs, (graph) => {
      const errors = project.write({ 'src/main.ts': source(graph) }).build();
      const ids = [...new Set(errors.map((error) => /prewire\((.*?)\)/.exec(error)?.[1] ?? error))];
      const expected = verdict(graph);
      // A cycle of transients hides what they would hold.
      if (expected.includes('dependency-cycle')) expect(ids).toContain('dependency-cycle');
      else expect(ids).toEqual(expected);
      if (expected.length) return void outcomes.rejected++;
      const events = JSON.parse(project.run());
      outcomes[events.some(({ what }) => what === 'failed') ? 'failed' : 'ran']++;
      expectToAgree(graph, events);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 120), endOnFailure: true },
  );
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(3);
});
