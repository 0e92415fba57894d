import { TestProject } from '../project.js';

let project;
beforeAll(() => {
  project = new TestProject(`
    const mode = process.argv[2];
    const timer = setInterval(() => {}, 1000);
    const signal = () => process.kill(process.pid, 'SIGTERM');
    @Component export class Store { @PreDestroy end() { console.log('store closed'); } }
    @Component({ scope: 'request' }) export class Job { @PreDestroy end() { return mode === 'scoped' ? new Promise(() => {}) : undefined; } }
    @Component export class Worker {
      constructor(readonly store: Store) {}
      @PreDestroy async stop() {
        if (mode === 'twice') signal();
        if (mode === 'again') setInterval(signal, 300);
        if (mode === 'idle') clearInterval(timer);
        await (['idle', 'busy', 'again'].includes(mode!) ? new Promise(() => {}) : sleep(50));
      }
    }
    const container = createContainer();
    container.createScope('request').get(Job);
    closeOnSignals(container, ['busy', 'scoped'].includes(mode!) ? { deadline: 100 } : {});
    signal();`);
  expect(project.build()).toEqual([]);
});

const stuck = (name) => `store closed\nCould not close cleanly: the hook of '${name}' did not finish.\n`;

test.each([
  ['a signal closes the container', 'once', 143, 'store closed\n'],
  ['a signal that arrives twice closes it once', 'twice', 143, 'store closed\n'],
  ['a later signal ends the process at once', 'again', null, ''],
  ['a hook that nothing can settle is named and skipped', 'idle', 1, stuck('worker')],
  ['a hook that misses the deadline is named and skipped', 'busy', 1, stuck('worker')],
  ["so is a scope's", 'scoped', 1, stuck('job')],
])('%s', (_, mode, status, output) => {
  expect(project.node('dist/main.js', mode)).toMatchObject({ status, output });
});
