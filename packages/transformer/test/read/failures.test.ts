import { summaryOf } from '../../src/read/summary.js';
import { TestProject } from '../project.js';

jest.mock('../../src/read/summary.js');

test('an exception while a class is read is an error there, and the rest is still read', () => {
  summaryOf.mockImplementation((_, node) => {
    if (node.name?.text === 'Shop') throw new TypeError('broken');
    return '';
  });
  const errors = new TestProject(`
    @Component export class Shop {}
    @Component({ scope: 'nowhere' }) export class App { constructor(readonly shop: Shop) {} }`).build();
  expect(errors).toEqual([
    expect.stringMatching(/^src\/main.ts:2 prewire\(internal-error\): .* reading Shop: TypeError: broken/),
    expect.stringContaining('src/main.ts:3 prewire(invalid-marker)'),
  ]);
});
