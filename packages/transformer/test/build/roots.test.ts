import { app, expectRuns, TestProject } from '../project.js';

test('roots keep what they need and what applies to them, and nothing else is loaded or checked', () => {
  const project = expectRuns(
    {
      'src/job.ts': app(`import { Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
        import { Catch, Controller, Get, Interceptor, type Exchange } from '@prewire/runtime/web';
        export class Done {}
        @Component export class Db {}
        @Controller('/') export class Job { constructor(readonly db: Db, readonly done: Publisher<Done>) {} @Get('/') run() { return 1; } }
        @Component export class Audit { @On done(_: Done) {} }
        @Aspect export class Timing { @Around('execution(Job.run)') time(point: JoinPoint) { return point.proceed(); } }
        @Interceptor export class Guard { intercept(_: Exchange, next: () => Promise<Response>) { return next(); } }
        @Component export class Errors { @Catch failed(_: RangeError) { return 0; } }
        @Component export class Tagging implements ComponentProcessor { before() {} }`),
      'src/site.ts':
        app(`@Component({ profile: 'a & b | c' }) export class Site { constructor(readonly missing: Date) {} }
        if (Date.now()) throw new Error('this file was loaded');`),
      'src/main.ts': app('console.log(createContainer().names().sort().join());'),
    },
    { plugin: { roots: ['job'] } },
  );
  expect(project.output).toBe('audit,db,errors,guard,job,tagging,timing\n');
});

test('a root that is not there, and an error in what a root needs, still show', () => {
  const source = `export interface Db {}
    @Component export class A implements Db {}
    @Component export class B implements Db {}
    @Component export class Job { constructor(readonly db: Db) {} }`;
  expect(new TestProject(source, { plugin: { roots: ['job', 'jab'] } }).build()).toEqual([
    expect.stringContaining('ambiguous-provider'),
    expect.stringMatching(/^tsconfig.json.*'jab'[^]*Did you mean 'job'/),
  ]);
});
