import { expectSame, oldProject, saying } from './same.js';

const SERVICES = `
    import { Inject, Injectable, Scope } from '@nestjs/common';
    import { OnEvent } from '@nestjs/event-emitter';
    export abstract class Store { abstract id: string; }
    @Injectable() export class Memory extends Store { id = 'memory'; onModuleInit() { console.log('memory'); } }
    @Injectable() export class Apples { constructor(@Inject('CRATE') readonly crate: string, readonly store: Store) {} onModuleDestroy() { console.log('apples'); } }
    @Injectable() export class Counter { @OnEvent('seen') count() { console.log('counted'); } }
    @Injectable() export class Pears { constructor(@Inject('CRATE') readonly crate: string, readonly apples: Apples, readonly counter: Counter) {} onModuleInit() { console.log('pears'); } }
    @Injectable() export class Twice { static last = 0; id = ++Twice.last; }
    @Injectable() export class Eraser { onModuleInit() { console.log('erased'); } }
    @Injectable({ scope: Scope.REQUEST }) export class Visit {}
    @Injectable() export class Guest { constructor(readonly visit: Visit) {} }
    @Injectable() export class Bouncer { canActivate() { return false; } }
    @Injectable() export class Mail { via = 'smtp'; }
    @Injectable() export class Signup { constructor(readonly mail: Mail) {} }`;

const MODULES = `
    import { Controller, Get, Module } from '@nestjs/common';
    import { APP_GUARD } from '@nestjs/core';
    import { EventEmitterModule } from '@nestjs/event-emitter';
    import { Apples, Bouncer, Counter, Eraser, Guest, Mail, Memory, Pears, Signup, Store, Twice, Visit } from './services.js';
    @Module({ providers: [Eraser] }) export class Sandbox {}
    @Module({ providers: [{ provide: Store, useClass: Memory }, Apples, Twice, Mail, Signup, { provide: 'CRATE', useValue: 'red' }], exports: [Apples] }) export class Lower {}
    @Controller() export class Stall { @Get() all() { return 'secret'; } }
    @Module({
      imports: [Lower, EventEmitterModule.forRoot(), ...(process.env['SANDBOX'] ? [Sandbox] : [])],
      controllers: [Stall],
      providers: [Pears, Counter, Twice, Visit, Guest, { provide: 'CRATE', useValue: 'green' }, { provide: APP_GUARD, useClass: Bouncer }],
    }) export class Root {}`;

test('plain services move, the rest stays with Nest, and a second run moves more', () => {
  const packages = Object.fromEntries(
    ['core', 'event-emitter', 'platform-express', 'testing'].map((name) => [`@nestjs/${name}`, `@nestjs/${name}`]),
  );
  const project = oldProject(
    {
      'services.ts': SERVICES,
      'modules.ts': MODULES,
      'app.ts': `
    import 'reflect-metadata';
    import { NestFactory } from '@nestjs/core';
    import { Root } from './modules.js';
    import { Pears, Twice } from './services.js';
    const app = await NestFactory.create(Root, { logger: ['error'] });
    await app.listen(0, '127.0.0.1');
    console.log((await fetch(await app.getUrl())).status, JSON.stringify(app.get(Pears)), Twice.last);
    await app.close();`,
      'app.test.ts': `
    import 'reflect-metadata';
    import { Test } from '@nestjs/testing';
    import { Lower } from './modules.js';
    import { Mail, Signup } from './services.js';
    const whole = await Test.createTestingModule({ imports: [Lower] }).overrideProvider(Mail).useValue({ via: 'fake' }).compile();
    const alone = await Test.createTestingModule({ providers: [Signup, { provide: Mail, useValue: { via: 'none' } }] }).compile();
    console.log(whole.get(Signup).mail.via, alone.get(Signup).mail.via);`,
    },
    packages,
    'module',
  );
  const first = expectSame(project);
  expect(first.notes).toEqual(
    expect.arrayContaining(
      saying(
        'under a condition',
        'more than once',
        'overrides it',
        '@OnEvent',
        'a scope of its own',
        'may be no singleton',
        'acts on its token',
      ),
    ),
  );
  expect(first.text.match(/(?<=@Component.* class )\w+/g)).toEqual(['Memory', 'Apples', 'Pears', 'Signup']);
  expect(expectSame(project).changed).toEqual([]);

  project.write({
    'src/services.ts': project.read('src/services.ts').replace(/@OnEvent\('seen'\)|import \{ OnEvent.*/g, ''),
  });
  expect(expectSame(project).bindings.converted).toBe(first.bindings.converted + 1);
});
