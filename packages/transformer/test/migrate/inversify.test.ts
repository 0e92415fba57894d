import { expectSame, oldProject, saying } from './same.js';

const on = (major, files) => oldProject(files, { inversify: major === 8 ? 'inversify' : `inversify-${major}` });

const PARTS = `
    import { inject, injectable, multiInject, named, optional, postConstruct, tagged } from 'inversify';
    export const TYPES = { Step: Symbol.for('Step'), Log: Symbol('Log'), Count: 'count', Make: 'make', Mode: 'mode', Pick: 'pick' };
    export interface Step { run(): string }
    export interface Log { lines: string[] }
    @injectable() export class Memory { lines: string[] = []; @postConstruct() start() { this.lines.push('started'); } }
    @injectable() export class Wash implements Step { constructor(@inject(TYPES.Count) private readonly count: number) {} run() { return 'wash' + this.count; } }
    @injectable() export class Dry implements Step { run() { return 'dry'; } }
    @injectable() export class Fold implements Step { run() { return 'fold'; } }
    @injectable() export class Line {
      @inject(TYPES.Log) @named('audit') readonly audit!: Log;
      constructor(
        @multiInject('steps') readonly steps: Step[],
        @inject(TYPES.Step) @tagged('heat', true) readonly hot: Step,
        @inject(TYPES.Log) @named('main') readonly log: Log,
        @inject(TYPES.Make) readonly make: () => Step,
        @inject(TYPES.Mode) readonly mode: { fast: boolean },
        @inject('nothing') @optional() readonly spare?: Fold,
      ) {}
      show() { this.log.lines.push('shown'); return [this.steps.map((step) => step.run()), this.hot.run(), this.log.lines, this.audit.lines, this.make().run(), this.mode, this.spare]; }
    }`;

test.each([6, 7, 8])('version %i: names, tags, lists, factories, activation and modules move to the end', (major) => {
  const [when, get] = major === 6 ? ['whenTarget', 'context.container.get'] : ['when', 'context.get'];
  const { text, notes, bindings } = expectSame(
    on(major, {
      'parts.ts': PARTS,
      'steps.ts': `
    import { ContainerModule } from 'inversify';
    import { Dry, Fold, TYPES, Wash, type Step } from './parts';
    export const steps = new ContainerModule((${major === 6 ? 'bind' : '{ bind }'}) => {
      let count = 0;
      bind<Step>('steps').to(Wash);
      bind<Step>('steps').to(Dry).inSingletonScope();
      bind<Step>(TYPES.Step).to(Fold).${when}Tagged('heat', true);
      bind(Wash).toSelf();
      // Each gets the next.
      bind<number>(TYPES.Count).toDynamicValue(() => ++count);
      bind${major === 6 ? '(TYPES.Make).toAutoFactory(Wash)' : `<() => Step>(TYPES.Make).toDynamicValue((context) => () => ${get}(Wash)).inSingletonScope()`};
    });`,
      'app.ts': `
    import 'reflect-metadata';
    import { Container } from 'inversify';
    import { Line, Memory, TYPES, type Log } from './parts';
    import { steps } from './steps';
    function bindLogs(box: Container) {
      box.bind<Log>(TYPES.Log).to(Memory).inSingletonScope().${when}Named('main');
      box.bind<Log>(TYPES.Log).to(Memory).inSingletonScope().${when}Named('audit').onActivation((_, log) => { log.lines.push('active'); return log; });
    }
    function open(fast: boolean): Container {
      const box = new Container();
      bindLogs(box);
      box.bind(TYPES.Mode).toConstantValue({ fast, at: console.log('bound') });
      box.${major === 7 ? 'loadSync' : 'load'}(steps);
      box.bind(Line).toSelf();
      return box;
    }
    for (const box of [open(true), open(false)]) console.log(JSON.stringify([box.get(Line).show(), box.get(Line).show()]));`,
    }),
  );
  expect([notes, bindings]).toEqual([[], { total: 10, converted: 10 }]);
  expect(text).not.toMatch(/inversify|bindLogs|Tokens/);
  expect(text).toContain('// Each gets the next.');
});

test('a subclass inherits only with @injectFromBase, and helpers and tests go on asking by token', () => {
  const { text, notes, files } = expectSame(
    on(7, {
      'parts.ts': `
    import { inject, injectable, injectFromBase, postConstruct } from 'inversify';
    @injectable() export class Clock { now = 3; }
    @injectable() export class Job {
      @inject(Clock) protected clock?: Clock;
      started = false;
      constructor(@inject('size') readonly size: number) {}
      @postConstruct() start() { this.started = true; }
      show() { return [this.clock?.now, this.size, this.started]; }
    }
    @injectFromBase() @injectable() export class Heir extends Job {}
    @injectable() export class Orphan extends Job {}`,
      'jobs.ts': `
    import { ContainerModule } from 'inversify';
    import { Clock, Heir, Orphan } from './parts';
    export default new ContainerModule((options) => {
      options.bind(Clock).toSelf();
      options.bind('job').to(Heir).whenNamed('heir');
      options.bind('job').to(Orphan).whenNamed('orphan');
    });`,
      'facade.ts': `
    import { Container, type ResolutionContext, type ServiceIdentifier } from 'inversify';
    import jobs from './jobs';
    const byName = <T>(token: ServiceIdentifier<T>) => (context: ResolutionContext) => (name: string) => context.get<T>(token, { name });
    export class Facade {
      private readonly container: Container;
      constructor() { this.container = new Container(); }
      load(size: number) {
        this.container.bind('size').toDynamicValue(() => size * 2);
        this.container.bind<(name: string) => unknown>('pick').toDynamicValue(byName('job')).inSingletonScope();
        this.container.loadSync(jobs);
      }
      get<T>(token: ServiceIdentifier<T>): T { return this.container.get<T>(token); }
      unload() { this.container.unbindAllSync(); }
    }`,
      'app.ts': `
    import 'reflect-metadata';
    import { Facade } from './facade';
    import type { Job } from './parts';
    const facade = new Facade();
    for (const size of [1, 2]) {
      facade.load(size);
      for (const name of ['heir', 'orphan']) console.log(facade.get<(name: string) => Job>('pick')(name).show());
      facade.unload();
    }`,
      'app.test.ts':
        "import { Facade } from './facade'; import { Clock } from './parts'; const facade = new Facade(); facade.load(4); console.log(facade.get('size'), facade.get(Clock).now);",
    }),
  );
  expect(notes).toEqual([]);
  expect(text).not.toContain("'inversify'");
  expect(files).not.toHaveProperty(['jobs.ts']);
});

test.each([6, 7])('version %i: what is not certain stays, and the two containers serve each other', (major) => {
  const { notes, text } = expectSame(
    on(major, {
      'parts.ts': `
    import { inject, injectable } from 'inversify';
    export interface Mail { via: string }
    @injectable() export class Clock { ticks = 0; }
    @injectable() export class Smtp implements Mail { via = 'smtp'; constructor(readonly clock: Clock) {} }
    @injectable() export class Paper implements Mail { via = 'paper'; }
    @injectable() export class Unit {}
    @injectable() export class Pair { constructor(readonly a: Unit, readonly b: Unit) {} }
    @injectable() export class Signup { constructor(@inject('mail') readonly mail: Mail, readonly clock: Clock) {} }`,
      'box.ts': `
    import 'reflect-metadata';
    import { Container } from 'inversify';
    import { Clock, Pair, Paper, Signup, Smtp, Unit } from './parts';
    export const box = new Container();
    box.bind(Clock).toSelf().inSingletonScope();
    if (process.env['PAPER']) box.bind('mail').to(Paper);
    else box.bind('mail').to(Smtp);
    box.bind(Unit).toSelf().inRequestScope();
    box.bind(Pair).toSelf();
    box.bind(Signup).toSelf();`,
      'app.ts': `
    import { box } from './box';
    import { Pair, Signup, type Smtp } from './parts';
    const [{ mail, clock }, { a, b }] = [box.get(Signup), box.get(Pair)];
    console.log(mail.via, (mail as Smtp).clock === clock, a === b);`,
      'app.test.ts': `import { box } from './box'; import { Signup } from './parts'; box.${major === 7 ? 'rebindSync' : 'rebind'}('mail').toConstantValue({ via: 'fake' }); console.log(box.get(Signup).mail.via);`,
    }),
  );
  expect(notes).toEqual(
    expect.arrayContaining(
      saying('under a condition', 'inRequestScope', 'Pair stays with InversifyJS, because it needs Unit'),
    ),
  );
  expect(text).toMatch(/@Component\(.*\) export class Clock[^]*@Component\(.*\) export class Signup/);
});

test('async values and hooks are awaited, and a value may come from a lookup', () => {
  const { text } = expectSame(
    on(7, {
      'app.ts': `
    import 'reflect-metadata';
    import { Container, inject, injectable, postConstruct, preDestroy } from 'inversify';
    @injectable() class Clock { now = 4; }
    @injectable() class Db {
      ready = false;
      constructor(@inject('url') readonly url: string, @inject('twice') readonly twice: number) {}
      @postConstruct() async open() { await null; this.ready = true; }
      @preDestroy() end() { console.log('ended'); }
    }
    async function main() {
      const box = new Container({ defaultScope: 'Singleton' });
      box.bind(Clock).toSelf();
      box.bind<number>('twice').toConstantValue(box.get(Clock).now * 2);
      box.bind<string>('url').toDynamicValue(async () => 'pg://');
      box.bind(Db).toSelf();
      console.log(await box.getAsync(Db));
      await box.unbindAll();
    }
    void main();`,
    }),
  );
  expect(text).not.toContain('inversify');
});
