import { app, expectErrors, expectRuns, TestProject } from '../project.js';

const comments = { plugin: { comments: true } };
const main = (source) => ({ 'src/main.ts': source });

test('functions and constants are providers, and arguments are constants and links', () => {
  const project = expectRuns(
    main(`import assert from 'node:assert/strict';
    import { createContainer } from './container.generated.js';
    export interface Zone { offset: number }
    export interface Clock { now(): number }
    export type Hash = (text: string) => number;
    export enum Slot { First = 'first' }
    const NAMES = { clock: 'wall' };
    /** @Provides */
    export const zone: Zone = { offset: 2 };
    /** @Provides */
    export const hash: Hash = (text) => text.length;
    /** @Provides */
    export const start = async (zone: Zone) => new Date(zone.offset);
    /**
     * Not a @Component, and no example counts:
     * \`\`\`ts
     * @Component
     * \`\`\`
     * @Provides({
     *   name: {@link NAMES.clock} + '.' + "\\u0041*\\/", key: {@link Slot.First}, order: -(1 + 2) * 2,
     * })
     * @param start the first moment
     */
    export function clock(start: Date): Clock { return { now: () => start.getTime() }; }
    /** @Component */
    export class App { constructor(readonly clocks: Map<Slot, Clock>, readonly hash: Hash) {} }
    const container = await createContainer();
    assert.equal(container.get('app').clocks.get(Slot.First), container.get('wall.A*/'));
    assert.deepEqual([container.get('wall.A*/').now(), container.get('app').hash('abc'), container.names()[0]], [2, 3, 'wall.A*/']);`),
    comments,
  );
  expect(project.warnings).toEqual([]);
});

test('a tag is checked as strictly as a decorator', () => {
  expectErrors(
    main(`import { annotation } from '@prewire/runtime';
    export const Role = annotation<[role: 'admin' | 'user', options?: { level: number }]>();
    /** @Component({ scop: 'transient' }) */ export class A {} // error: invalid-marker 'scope'
    /** @Component({ scope: TRANSIENT }) */ export class B {} // error: invalid-marker {@link TRANSIENT}
    /** @Component({ imports: [{@link Nowhere}] }) */ export class C {} // error: invalid-marker Nowhere
    /** @Component({ lazy: true */ export class D {} // error: invalid-marker closed
    /** @Component({ lazy true }) */ export class E {} // error: invalid-marker missing
    /** @Component */ export interface F {} // error: invalid-marker declaration
    /** @Component */ export function g() {} // error: invalid-marker class
    /** @Provides */ export let h = 1; // error: invalid-marker const
    /** @Provides */ function i() { return new Date(); } // error: not-exported i
    /** @Role('root') */ export class J {} // error: invalid-marker fit
    /** @Role('user', { level: '1' }) */ export class K {} // error: invalid-marker fit
    /** @Role('user', { level: 1 }) @Component */ export class L {
      /** @Inject('a') */ date?: Date; // error: invalid-marker none
      /** @PostConstruct */ get m() { return i; } // error: invalid-marker declaration
    }`),
    comments,
  );
});

test('a near miss, another kind of comment, and tags that are not turned on get warnings', () => {
  const warningsOf = (source, options) => {
    const project = new TestProject(main(source), options);
    expect(project.build()).toEqual([]);
    return project.warnings.map((text) => text.split('\n').at(-2).trim());
  };
  const source = `/** @Componet */ export class A {}
    /** @component */ export class B {}
    /* @Component */ export class C {}
    /** @component @deprecated */ export function D() {}
    /** @Service */ export class E {}`;
  expect(warningsOf(source, comments)).toEqual([
    'Did you mean @Component?',
    'Did you mean @Component?',
    'Begin the comment with /**.',
  ]);
  expect(warningsOf(source)).toEqual([expect.stringContaining('"comments": true')]);
});

test('migrate keeps comments and line ends, and a second run changes nothing', () => {
  const before = `import { Component, Inject, type Named } from '@prewire/runtime';
import { SCOPE } from './scope.js';

/** A cart. */
@Component({ scope: SCOPE })
export class Cart {
  @Inject
  other?: Named<'other', Cart>;
}
`;
  const after = `import type { Named } from '@prewire/runtime';
import { SCOPE } from './scope.js';

/**
 * A cart.
 * @Component({ scope: {@link SCOPE} })
 */
export class Cart {
  /** @Inject */
  other?: Named<'other', Cart>;
}
`;
  const saved = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const project = new TestProject({
    'src/cart.ts': saved(before),
    'src/scope.ts': "export const SCOPE = 'request';",
    'src/main.ts': app("createContainer().has('cart');"),
  }).onSeven();
  for (const count of [2, 0]) {
    expect(project.prewire('migrate', '--to', 'comments').stdout).toContain(`Rewrote ${count} markers`);
    expect(project.read('src/cart.ts')).toBe(saved(after));
  }
  expect(project.prewire('build')).toMatchObject({ status: 0, output: '' });
  expect(project.read('src/container.generated.ts')).toContain('new Cart(');
});
