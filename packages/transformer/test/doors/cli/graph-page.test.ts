import { pathToFileURL } from 'node:url';
import { inBrowser } from '../../browser.js';
import { app, TestProject } from '../../project.js';

function onPage(files, use) {
  const project = new TestProject(files).onSeven();
  expect(project.prewire('graph', '--format', 'html', '-o', 'graph.html').status).toBe(0);
  return inBrowser(pathToFileURL(project.path('graph.html')).href, use);
}

const boxesOn = (page) =>
  page.$$eval('.box', (boxes) =>
    boxes.map((box) => {
      const { x, y, width, height } = box.querySelector('rect').getBBox();
      const [name, ...notes] = [...box.querySelectorAll('text')].map((text) => text.textContent);
      return { name, notes, x, y, width, height, column: Math.round(x + width / 2) };
    }),
  );

/** How many of the points along the arrows lie inside a box. */
async function hiddenPoints(page) {
  const boxes = await boxesOn(page);
  const points = await page.$$eval('.link', (links) =>
    links.flatMap((link) =>
      Array.from({ length: 100 }, (_, step) => {
        const { x, y } = link.getPointAtLength((link.getTotalLength() * step) / 100);
        return [x, y];
      }),
    ),
  );
  expect(points.length).toBeGreaterThan(0);
  const inside = ([a, b], { x, y, width, height }) => a > x + 1 && a < x + width - 1 && b > y + 1 && b < y + height - 1;
  return points.filter((point) => boxes.some((box) => inside(point, box))).length;
}

test('roots are in the first column, folders are framed, and a box shows its routes and events', () =>
  onPage(
    {
      'src/store/rows.ts': app(`export class Sold { id = 1; }
        @Component export class Db {}
        @Component export class Rows { constructor(readonly db: Db, readonly publish: Publisher<Sold>) {} }
        @Component export class Stock { @On lower(_: Sold) {} }`),
      'src/web/api.ts': app(`import { Controller, Get } from '@prewire/runtime/web';
        import type { Db, Rows } from '../store/rows.js';
        @Controller('/rows') export class Api { constructor(readonly rows: Rows, readonly db: Db) {} @Get('/:id') one(id: number) { return id; } }
        @Component export class Health { constructor(readonly db: Db) {} }`),
    },
    async (page) => {
      const boxes = await boxesOn(page);
      const first = Math.min(...boxes.map(({ column }) => column));
      expect(boxes.filter(({ column }) => column === first).map(({ name }) => name)).toEqual(['Api', 'Health']);
      expect(boxes.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`))).toEqual([
        'Api: GET /rows/:id',
        'Stock: on Sold',
      ]);
      expect((await page.locator('.folder text').allTextContents()).sort()).toEqual(['src/store', 'src/web']);
      expect(await hiddenPoints(page)).toBe(0);
    },
  ));

test('1,000 components are shown as their folders, which open down to one component', () => {
  const folder = (at) =>
    Array.from({ length: 100 }, (_, index) => {
      const need = index % 10 ? `Part${at}x${index - 1}` : at && `below.Part${at - 1}x${index}`;
      return `@Component export class Part${at}x${index} { ${need ? `constructor(readonly part: ${need}) {}` : ''} }`;
    }).join('\n');
  const files = Array.from({ length: 10 }, (_, at) => [
    `src/area${at}/parts.ts`,
    app(`${at ? `import type * as below from '../area${at - 1}/parts.js';` : ''}\n${folder(at)}`),
  ]);
  return onPage(Object.fromEntries(files), async (page) => {
    expect((await boxesOn(page)).map(({ name, notes }) => `${name}: ${notes}`)).toEqual(
      files.map((_, at) => `src/area${at}: 100 components`),
    );
    expect(await hiddenPoints(page)).toBe(0);
    await page.locator('.box', { hasText: 'src/area3' }).click();
    await page.locator('.box', { hasText: 'roots' }).click();
    await page.locator('.box', { hasText: 'Part3x19' }).click();
    expect((await boxesOn(page)).map(({ name }) => name)).toEqual(['Part3x19', 'Part3x18']);
    await page.getByText('Back').click();
    expect(await page.locator('h1').textContent()).toBe('roots: 10 components');
  });
});
