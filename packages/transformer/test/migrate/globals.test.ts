import { expectSame, oldProject, saying, sourcesOf } from './same.js';

const PARTS = `
    import { inject, injectable, injectAll, singleton } from 'tsyringe';
    export interface Store { id: string }
    export interface Rule { id: string }
    @singleton() export class Log { lines: string[] = []; }
    export class Disk { id = 'disk'; }
    export class Short implements Rule { id = 'short'; }
    export class Unused implements Rule { id = 'unused'; }
    @injectable() export class Post {
      constructor(@inject('Store') readonly store: Store, @injectAll('Rule') readonly rules: Rule[], readonly log: Log, @inject('Own') readonly own: Log, @inject('Stamp') readonly stamp: string) {}
      show() { this.log.lines.push('x'); return JSON.stringify(this); }
    }`;

const SETUP = `
    import { container, instanceCachingFactory } from 'tsyringe';
    import { Disk, Log, Short, Unused } from './parts';
    container.registerSingleton('Disk', Disk).register('Store', { useToken: 'Disk' });
    container.register('Rule', { useValue: { id: 'value' } });
    container.register('Rule', Short);
    container.register('Other', Unused);
    container.register('Own', { useClass: Log });
    container.register('Stamp', { useFactory: instanceCachingFactory((box) => 'at ' + box.resolve(Log).lines.length) });`;

const APP = `
    import 'reflect-metadata';
    import { container } from 'tsyringe';
    import './setup';
    import { Post } from './parts';
    console.log(container.resolve(Post).show(), container.resolve(Post).show());`;

test('tsyringe: aliases, lists, lifetimes and factories move to the end, in a file as it was saved', () => {
  const project = oldProject({ 'parts.ts': PARTS, 'setup.ts': SETUP, 'app.ts': APP });
  project.write({ 'src/parts.ts': `\ufeff${project.read('src/parts.ts').replaceAll('\n', '\r\n')}` });
  const before = sourcesOf(project);
  const dry = project.prewire('migrate', '--dry-run');
  expect(dry.stdout).toMatch(
    /^--- a\/src\/app.ts\n[^]*^-import \{ container \} from 'tsyringe';$[^]*^Would change 4 files/m,
  );
  expect(sourcesOf(project)).toEqual(before);
  const { text, notes, files } = expectSame(project);
  expect(notes).toEqual([]);
  expect(text).not.toContain('tsyringe');
  expect(files['parts.ts']).toMatch(/^\ufeff([^\n]*\r\n)+[^\n]*$/);
  expect(project.prewire('migrate').output).toContain('nothing to move');
});

test('tsyringe: a test that asks and registers goes on passing, and so does a child container', () => {
  const { notes, text } = expectSame(
    oldProject({
      'parts.ts': `${PARTS}\n@injectable() export class Page { constructor(@inject('User') readonly user: string, readonly log: Log) {} }`,
      'setup.ts': SETUP,
      'app.ts': `${APP.replace('{ Post }', '{ Page, Post }')}
    const child = container.createChildContainer().registerInstance('User', 'guest');
    console.log(child.resolve(Page));`,
      'app.test.ts': APP.replace('console.log', "container.registerInstance('Store', { id: 'fake' }); console.log"),
    }),
  );
  expect(notes).toEqual(expect.arrayContaining(saying('Page stays', "'User' stays", 'app.test.ts')));
  expect(text).toMatch(/@Component\(.*\) export class Post/);
});

test('tsyringe, as ES modules: values from a function, and a lookup that takes any class', () => {
  const { text } = expectSame(
    oldProject(
      {
        'parts.ts':
          "import { inject, singleton } from 'tsyringe';\n@singleton() export class Server { constructor(@inject('port') readonly port: number) {} }\nexport class Bare { id = 1; }",
        'app.ts': `
    import 'reflect-metadata';
    import { container, type InjectionToken } from 'tsyringe';
    import { Bare, Server } from './parts.js';
    const get = <T>(token: InjectionToken<T>): T => container.resolve(token);
    function start(port: number) {
      container.register('port', { useValue: port + 1 });
      console.log(get<Server>(Server).port, get(Server) === get(Server), get(Bare));
    }
    start(80);`,
      },
      {},
      'module',
    ),
  );
  expect(text).not.toContain('tsyringe');
});

test('a class stays where its file would load at another time', () => {
  const { notes } = expectSame(
    oldProject({
      'late.ts':
        "import { injectable } from 'tsyringe';\nconst mode = process.env['MODE'];\n@injectable() export class Late { mode = mode; }",
      'early.ts':
        "import { container, singleton } from 'tsyringe';\n@singleton() export class Early { id = 1; }\nexport const early = () => container.resolve(Early).id;",
      'env.ts': "process.env['MODE'] = 'set';\nexport {};",
      'app.ts': `
    import 'reflect-metadata';
    import { container } from 'tsyringe';
    import { early } from './early';
    import './env';
    import { Late } from './late';
    console.log(early(), container.resolve(Late).mode);`,
    }),
  );
  expect(notes).toEqual(saying('src/late.ts would load before src/env.ts'));
});

test('where the result would not build, nothing changes and the reason is given', () => {
  const project = oldProject({
    'parts.ts': PARTS,
    'setup.ts': SETUP,
    'app.ts': APP,
    'types.d.ts': "declare module '@prewire/runtime/kernel' {}",
  });
  const before = sourcesOf(project);
  expect(project.prewire('migrate', '--no-install')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Nothing was changed, because src\/.* would not build: /),
  });
  expect(sourcesOf(project)).toEqual(before);
});

const SERVICES = `
    import { Inject, InjectMany, Service, Token } from 'typedi';
    export interface Car { name: string }
    export const CARS = new Token<Car>('cars');
    export const KEY = new Token<string>('key');
    @Service({ id: CARS, multiple: true }) export class Van implements Car { name = 'van'; }
    @Service({ id: CARS, multiple: true }) export class Bus implements Car { name = 'bus'; }
    @Service({ transient: true }) export class Ticket { static last = 0; id = ++Ticket.last; }
    @Service() export class Depot {
      @Inject() ticket!: Ticket;
      @Inject(KEY) private readonly key!: string;
      constructor(@InjectMany(CARS) readonly cars: Car[], readonly first: Ticket, readonly size: number = 3) {}
      show() { return JSON.stringify([this.cars, this.first, this.ticket, this.key]); }
    }`;

test('TypeDI moves to the end', () => {
  const app =
    "import 'reflect-metadata';\nimport { Container } from 'typedi';\nimport { Depot, KEY, Ticket } from './services';\nContainer.set(KEY, 'k');\nconsole.log(Container.get(Depot).show(), Container.get(Ticket).id);";
  const { text, notes } = expectSame(oldProject({ 'services.ts': SERVICES, 'app.ts': app }, { typedi: 'typedi' }));
  expect(notes).toEqual([]);
  expect(text).not.toContain('typedi');
});

test('TypeDI: a library that has the container is given the components', () => {
  const { notes, bindings } = expectSame(
    oldProject(
      {
        'services.ts': SERVICES,
        'app.ts': `
    import 'reflect-metadata';
    import { Container, Service } from 'typedi';
    import { Depot, KEY } from './services';
    const Routed: ClassDecorator = () => {};
    @Routed @Service() class Page { constructor(readonly depot: Depot) {} }
    const serve = (box: { get(type: any): any }) => console.log(box.get(Page).depot.show(), box.get(Depot) === box.get(Page).depot);
    Container.set(KEY, String(process.argv.length));
    serve(Container);`,
      },
      { typedi: 'typedi' },
    ),
  );
  expect(notes).toEqual(saying('may act on @Routed', 'worked out where it is bound', 'handed to other code'));
  expect(bindings).toEqual({ total: 6, converted: 4 });
});
