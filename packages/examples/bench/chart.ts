// Draws the first table of docs/performance.md: npm run --silent chart > docs/performance.svg

import { readFileSync } from 'node:fs';
import { round } from './report.js';

const CHARTED = [
  'cold start, 1,000, bundled',
  'create and resolve 100',
  'singleton `get`, 100 keys',
  'transient tree of 7, through `get`',
  'request scope, 5 components',
  '3 classes, minified and gzipped',
];
const PANEL = { width: 420, height: 211, label: 100, bars: 250, line: 21 };
const CAPTION_HEIGHT = 44;

interface Result {
  readonly name: string;
  readonly ratio: number;
}

const cellsOf = (line: string): string[] =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());
const numberIn = (cell: string): number => parseFloat(cell.replaceAll(',', ''));
const times = (ratio: number): string => `${round(ratio)}×`;
const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

/** Each contender's ratio to the hand-written code in one row of the table. */
function resultsOf(table: readonly string[][], title: string): Result[] {
  const row = table.find(([label]) => label === title);
  if (!row) throw new Error(`docs/performance.md has no row '${title}'.`);
  const [, base = '', ...cells] = row;
  return cells.map((cell, index) => ({
    name: table[0]![index + 2]!,
    ratio: numberIn(cell) / (cell.includes('×') ? 1 : numberIn(base)),
  }));
}

function panel(title: string, results: readonly Result[]): string[] {
  const top = Math.max(...results.map(({ ratio }) => ratio));
  const xOf = (ratio: number): number => Math.round(PANEL.label + (PANEL.bars * Math.log(ratio)) / Math.log(top));
  const bottom = 26 + results.length * PANEL.line;
  const ticks = (top > 20 ? [1, 10, 100, 1000] : [1, 2, 5, 10])
    .filter((tick) => tick <= top)
    .flatMap((tick) => [
      `<path d="M${xOf(tick)} 24V${bottom}" stroke="#d0d7de"/>`,
      text(xOf(tick), bottom + 14, times(tick), 'text-anchor="middle" font-size="11" fill="#59636e"'),
    ]);
  const bars = results.flatMap(({ name, ratio }, index) => {
    const y = 36 + index * PANEL.line;
    const [colour, weight] = name === 'Prewire' ? ['#0969da', 'bold'] : ['#9198a1', 'normal'];
    return [
      text(PANEL.label - 12, y + 4, name, `text-anchor="end" font-weight="${weight}"`),
      `<path d="M${xOf(1)} ${y}H${xOf(ratio)}" stroke="${colour}" stroke-width="2"/>`,
      `<circle cx="${xOf(ratio)}" cy="${y}" r="5" fill="${colour}"/>`,
      text(xOf(Math.max(ratio, 1)) + 9, y + 4, times(ratio), `font-weight="${weight}"`),
    ];
  });
  return [text(0, 12, title.replaceAll('`', ''), 'font-weight="bold" font-size="14"'), ...ticks, ...bars];
}

const page = readFileSync(new URL('../../../docs/performance.md', import.meta.url), 'utf8');
const table = /^\|.*(\n\|.*)+/m.exec(page.replaceAll('\r\n', '\n'))![0].split('\n').map(cellsOf);
const [width, height] = [2 * PANEL.width + 16, (CHARTED.length / 2) * PANEL.height + CAPTION_HEIGHT];
const lines = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
  '<rect width="100%" height="100%" fill="#fff"/>',
  text(16, 24, 'Cost against hand-written code, which is 1×. Lower is better. Each scale is logarithmic.'),
  ...CHARTED.flatMap((title, index) => [
    `<g transform="translate(${16 + (index % 2) * PANEL.width} ${CAPTION_HEIGHT + Math.floor(index / 2) * PANEL.height})">`,
    ...panel(title, resultsOf(table, title)),
    '</g>',
  ]),
  '</svg>',
];
console.log(lines.join('\n'));
