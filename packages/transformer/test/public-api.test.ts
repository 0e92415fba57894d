// A program that is written against a release must keep working. So a line of these snapshots may be added or widened,
// and never taken away. `jest -u public-api` records an addition.

import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { PROBLEM_IDS } from '../src/model/problem.js';
import { root, TestProject } from './project.js';

const entries = ['runtime', 'transformer'].flatMap((name) => {
  const folder = path.join(root, 'packages', name);
  const { exports } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => [
      path.posix.join('@prewire', name, subpath),
      path.join(folder, (target.import ?? target).replace(/\.js$/, '.d.ts')),
    ]);
});

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return module.exports.has('export=') ? [module.exports.get('export=')] : checker.getExportsOfModule(module);
}

const declarationsOf = (symbol) =>
  resolved(symbol).declarations?.filter((node) => !node.getSourceFile().fileName.includes('/node_modules/')) ?? [];

/** A line for each symbol, with what it declares. */
function listing(symbols) {
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const tidy = (text) => text.replace(/^ *private .*\n|^(export |default |declare )+/gm, '').replace(/\s+/g, ' ');
  return symbols
    .map((symbol) => [`${symbol.name}:`, ...declarationsOf(symbol).map(print).map(tidy)].join(' '))
    .sort()
    .join('\n');
}

test.each(entries)('the exports of %s', (_, file) => {
  expect(listing(exportsOf(file))).toMatchSnapshot();
});

test('the types that are not exported, but that exports are made of', () => {
  const found = new Set(entries.flatMap(([, file]) => exportsOf(file)).map(resolved));
  const exported = found.size;
  const visit = (node) => {
    const name = node.typeName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    const symbol = name && resolved(checker.getSymbolAtLocation(name));
    if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && declarationsOf(symbol).length) found.add(symbol);
    ts.forEachChild(node, visit);
  };
  for (const symbol of found) declarationsOf(symbol).forEach(visit);
  expect(listing([...found].slice(exported))).toMatchSnapshot();
});

test('the commands and their flags', () => {
  const project = new TestProject('');
  const commands = [...project.prewire('--help').output.matchAll(/^ {2}([a-z]+)\b/gm)].map(([, name]) => name);
  const flagsOf = (name) => [...new Set(project.prewire(name, '--help').output.match(/(?<=\s)--?[a-z][\w-]*/g))];
  expect(commands.map((name) => [name, ...flagsOf(name)].join(' '))).toMatchSnapshot();
});

test("the plugin's options", () => {
  const errors = new TestProject('', { plugin: { zzz: true } }).build();
  expect(errors.map((error) => error.replace(/^\S+ /, ''))).toMatchSnapshot();
});

test('the ids of errors', () => {
  expect(PROBLEM_IDS).toMatchSnapshot();
});
