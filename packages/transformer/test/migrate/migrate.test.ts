import { app, TestProject } from '../project.js';

const options = { compilerOptions: { experimentalDecorators: true, noUnusedLocals: false } };

function migrate(files) {
  const project = new TestProject(files, options);
  const dry = JSON.parse(project.prewire('migrate', '--dry-run', '--json').stdout);
  for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text);
  const report = JSON.parse(project.prewire('migrate', '--json').stdout);
  expect(report.changed).toEqual(dry.changed);
  return {
    project,
    report,
    notes: report.manual.map(
      ({ file, line, reason }) => `${project.read(file).split('\n')[line - 1].trim()} ← ${reason}`,
    ),
  };
}

function expectToRun(project, source) {
  expect(project.write({ 'src/main.ts': app(source) }).build()).toEqual([]);
  project.run();
}

test('tsyringe: lifetimes, tokens, aliases and the order of lists keep their meaning, and so does the formatting', () => {
  const { project, report } = migrate({
    'src/parts.ts': [
      '\ufeffimport { inject, injectable as managed, injectAll, singleton } from "tsyringe";',
      'export interface Log { id: string }',
      'export interface Step { id: string }',
      '// Stays.',
      '@singleton()',
      'export class FileLog implements Log { id = "file"; dispose() { this.id = "closed"; } }',
      'export class AuditLog implements Log { id = "audit"; }',
      '@managed() export class First implements Step { id = "first"; constructor(@inject("Log") readonly log: Log) {} }',
      '@managed() export class Second implements Step { id = "second"; constructor(@inject("Log") readonly log: Log) {} }',
      '@managed()',
      'export class App {',
      '\tconstructor(',
      '\t\t@inject("Audit")   readonly audit: Log,',
      '\t\t@injectAll("Step") readonly steps: Step[],',
      '\t\treadonly file: FileLog,',
      '\t) {}',
      '}',
    ].join('\r\n'),
    'src/bare.ts': 'export class Bare {}',
    'src/di.ts': `import { container, Lifecycle } from 'tsyringe';\nimport { Bare } from './bare.js';\ncontainer.registerSingleton(Bare);\nimport { AuditLog, FileLog, First, Second } from './parts.js';
      container.register('Log', { useToken: FileLog });\ncontainer.register('Audit', AuditLog, { lifecycle: Lifecycle.Singleton });\ncontainer.registerType('Step', Second);\ncontainer.register('Step', { useClass: First });\nexport {};`,
  });
  expect(report).toMatchObject({ manual: [], components: 6, injectionPoints: { total: 5, converted: 5 } });
  expect(project.read('src/di.ts')).toBe('export {};');
  expect(project.read('src/parts.ts')).toContain(
    '// Stays.\r\n@Component({ lazy: true, primary: true })\r\nexport class FileLog',
  );
  expect(project.read('src/parts.ts')).toContain(
    '\tconstructor(\r\n\t\treadonly audit: Named<"auditLog", Log>,\r\n\t\treadonly steps: Step[],',
  );
  expect(project.read('src/parts.ts')).toMatch(
    /^\ufeffimport \{ Component, type Named, PreDestroy \} from "@prewire\/runtime";\r\nexport/,
  );
  expectToRun(
    project,
    `const container = createContainer(); const [a, b] = [container.get('app'), container.get('app')];
    assert.deepEqual([a === b, a.file === b.file, a.audit.id, a.steps.map(({ id }) => id), container.get('first').log.id], [false, true, 'audit', ['second', 'first'], 'file']);
    await container.close(); assert.equal(a.file.id, 'closed');`,
  );
});

test('InversifyJS: symbols, names, properties, hooks and values', () => {
  const { project, notes } = migrate({
    'src/types.ts':
      "export const TYPES = { Weapon: Symbol.for('Weapon'), Ninja: Symbol('Ninja'), MAX_HITS: Symbol.for('MAX_HITS') };",
    'src/parts.ts': `import { inject, injectable, named, optional, postConstruct } from 'inversify'
      import { TYPES } from './types.js'
      export interface Weapon { id: string }
      @injectable() export abstract class Blade implements Weapon { abstract id: string }
      @injectable() export class Katana extends Blade { id = 'katana' }
      @injectable() export class Star implements Weapon { id = 'star' }
      @injectable() export class Ninja {
        @inject(Symbol.for('Weapon')) @named('far') far!: Weapon
        ready = false
        constructor(@inject(TYPES.Weapon) @named('near') readonly near: Weapon, @inject(TYPES.MAX_HITS) @optional() readonly hits: number) {}
        @postConstruct() start() { this.ready = true }
      }`,
    'src/di.ts': `import { Container } from 'inversify'; import { Katana, Ninja, Star } from './parts.js'; import { TYPES } from './types.js';
      const container = new Container({ defaultScope: 'Singleton' });
      container.bind(TYPES.Weapon).to(Katana).whenNamed('near');
      container.bind(TYPES.Weapon).to(Star).inTransientScope().whenNamed('far');
      container.bind(Ninja).toSelf().inTransientScope();
      container.bind(TYPES.MAX_HITS).toConstantValue(3);`,
  });
  expect(notes).toEqual([expect.stringMatching(/^container.bind\(TYPES.MAX_HITS\).* ← .*the name 'maxHits'/)]);
  expectToRun(
    project,
    `export const maxHits = supplied<number>();
    const container = createContainer({ supply: { maxHits: 3 } }); const [a, b] = [container.get('ninja'), container.get('ninja')];
    assert.deepEqual([a.near.id, a.far.id, a.hits, a.ready, a.near === b.near, a.far === b.far], ['katana', 'star', 3, true, true, false]);`,
  );
});

test('NestJS: providers are eager singletons, and controllers are listed', () => {
  const { project, notes } = migrate({
    'src/app.ts': `import { Controller, Inject, Injectable, Module, Scope } from '@nestjs/common';
      export const log: string[] = [];
      export abstract class Store { abstract id: string; }
      @Injectable() export class Memory extends Store { id = 'memory'; onModuleInit() { log.push('init'); } }
      @Injectable({ scope: Scope.TRANSIENT }) class Helper { id = 1; }
      @Injectable() export class Users { constructor(readonly store: Store, @Inject('HELPER') readonly helper: Helper) {} }
      @Controller('users') export class UsersController { constructor(readonly users: Users) {} }
      @Module({ providers: [Users, { provide: Store, useClass: Memory }, { provide: 'HELPER', useClass: Helper }] }) export class AppModule {}`,
  });
  expect(notes).toEqual([expect.stringContaining('@Controller was not converted')]);
  expectToRun(
    project,
    "import { log } from './app.js'; const container = createContainer(); assert.deepEqual(log, ['init']); assert.equal(container.get('users').store.id, 'memory'); assert.notEqual(container.get('helper'), container.get('helper'));",
  );
});

test('what would change its meaning is left as it is, and listed', () => {
  const { notes } = migrate({
    'src/app.ts': `import { container, inject, injectable, injectAll, Lifecycle, scoped } from 'tsyringe';
      export interface Step { id?: 1 }
      @scoped(Lifecycle.ResolutionScoped) export class Unit {}
      @injectable() export class One implements Step {}
      @injectable() export class Two implements Step {}
      @injectable() export class Alike {}
      @injectable() export class App { constructor(
        @injectAll('Step') readonly steps: Step[],
        @inject('Alike') readonly alike: Step,
        @inject('Maybe') readonly maybe: Step,
      ) {} }
      container.register('Step', One);
      container.register('Alike', Alike);
      if (process.env['X']) { container.register('Maybe', Two); }
      container.resolve(App);`,
  });
  expect(notes.map((note) => note.split(' ← '))).toEqual([
    [expect.stringContaining('@scoped('), expect.stringContaining('no equal of its lifetime')],
    [expect.stringContaining('@injectAll('), expect.stringContaining('differs from what was bound by Two')],
    [expect.stringContaining("@inject('Alike')"), expect.stringContaining('implements')],
    [expect.stringContaining("@inject('Maybe')"), expect.stringContaining('not converted')],
    [expect.stringContaining("register('Step'"), expect.stringContaining('was kept')],
    [expect.stringContaining("register('Alike'"), expect.stringContaining('was kept')],
    [expect.stringContaining("register('Maybe'"), expect.stringContaining('under a condition')],
    ['container.resolve(App);', expect.stringContaining('by hand')],
  ]);
});
