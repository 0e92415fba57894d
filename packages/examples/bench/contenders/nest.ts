import { classFile, imports, names, scoped, type Contender } from './source.js';

const SCOPES = { singleton: 'DEFAULT', transient: 'TRANSIENT', request: 'REQUEST' };

const contender: Contender = {
  name: 'NestJS',
  compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
  classFile: (spec) =>
    classFile(spec, {
      head: "import { Injectable, Scope } from '@nestjs/common';",
      marker: `@Injectable({ scope: Scope.${SCOPES[spec.life]} })`,
    }),
  wiring: (specs) => `import 'reflect-metadata';
    import { Module } from '@nestjs/common';
    import { ContextIdFactory, NestFactory } from '@nestjs/core';
    ${imports(names(specs))}
    @Module({ providers: [${specs.map(({ name, async }) => (async ? `{ provide: ${name}, useFactory: () => ${name}.open() }` : name))}] })
    class AppModule {}
    export const create = () => NestFactory.createApplicationContext(AppModule, { logger: false });
    export const keys = [${names(specs)}];
    export const get = (app, key) => app.${specs[0]!.life === 'transient' ? 'resolve' : 'get'}(key);
    export async function request(app) {
      const context = ContextIdFactory.create();
      return [${names(scoped(specs)).map((name) => `await app.resolve(${name}, context)`)}];
    }`,
};

export default contender;
