import { expectErrors, TestProject } from '../../test/project.js';

test('the error suggests the nearest name', () => {
  expectErrors(`
    @Component export class Smtp {}
    @Component({ dependsOn: 'smpt' }) export class App { // error: unknown-name 'smpt' 'smtp'
      constructor(readonly mail: Named<'stmp', Smtp>) {} // error: unknown-name 'stmp' 'smtp'
    }`);
});

test('it offers only names of the type, and shows one cause ten times', () => {
  const rooms = Array.from(
    { length: 14 },
    (_, i) => `@Component export class Room${i} { constructor(readonly heat: Named<'boiler', () => number>) {} }`,
  );
  const errors = new TestProject(['@Component export class Broiler {}', ...rooms].join('\n')).build();
  expect(errors).toHaveLength(10);
  expect(errors[9]).toMatch(/@Provides\(\{ name: 'boiler' \}\)[^]*4 more places/);
  expect(errors.join()).not.toContain('broiler');
});
