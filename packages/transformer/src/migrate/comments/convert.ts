import type ts from 'typescript';
import { importOnly } from '../../build/erase-text.js';
import { groupBy } from '../../model/groups.js';
import type { Entity } from '../../read/compiler.js';
import { bindingsOf } from '../../read/imports.js';
import type { MarkerFinder } from '../../read/markers.js';
import type { Project } from '../../read/project.js';
import { findAll } from '../../read/syntax.js';
import { commentsOf } from '../../read/tags.js';
import { NoConstant, tagText } from './tag-text.js';

type Edit = readonly [start: number, end: number, text: string];

/** A file with its markers as tags, and those that have to stay decorators. */
export interface Converted {
  readonly text: string;
  readonly count: number;
  readonly manual: readonly { readonly line: number; readonly reason: string }[];
}

/** `ambiguous` are the names that several markers have. */
export function convertFile(
  project: Project,
  finder: MarkerFinder,
  file: ts.SourceFile,
  ambiguous: ReadonlySet<string>,
): Converted {
  const { ts } = project;
  const linked = new Set<string>();
  const manual: Converted['manual'][number][] = [];
  const tags = findAll(ts, file, ts.isDecorator).flatMap((decorator) => {
    const found = finder.find(decorator.expression);
    if (!found) return [];
    const leave = (reason: string): [] => {
      manual.push({
        line: project.place(decorator).line,
        reason: `@${found.symbol.name} stays a decorator: ${reason}.`,
      });
      return [];
    };
    if (ambiguous.has(found.symbol.name)) return leave('several markers have that name');
    if (isThroughConstant(project, decorator, found.symbol)) return leave('it goes by a constant');
    try {
      const args = found.args.map((arg) => tagText(project, arg, linked));
      return [{ decorator, text: `@${found.symbol.name}${args.length ? `(${args.join(', ')})` : ''}` }];
    } catch (error) {
      if (error instanceof NoConstant) return leave(`a tag cannot hold \`${error.message}\``);
      throw error;
    }
  });
  const gone = new Set<ts.Node>(tags.map(({ decorator }) => decorator));
  const edits = [
    ...tags.map(({ decorator }): Edit => [
      decorator.getStart(),
      decorator.end + /^\s*/.exec(file.text.slice(decorator.end))![0].length,
      '',
    ]),
    ...[...groupBy(tags, ({ decorator }) => decorator.parent)].map(([holder, own]) =>
      docEdit(
        project,
        holder,
        own.map(({ text }) => text),
      ),
    ),
    ...importEdits(project, file, gone, linked),
  ];
  const text = edits
    .sort((a, b) => b[0] - a[0] || b[1] - a[1])
    .reduce((result, [start, end, put]) => result.slice(0, start) + put + result.slice(end), file.text);
  return { text, count: tags.length, manual };
}

function isThroughConstant(project: Project, { expression }: ts.Decorator, marker: Entity): boolean {
  return project.symbolAt(project.ts.isCallExpression(expression) ? expression.expression : expression) !== marker;
}

/** Adds tags to a declaration's doc comment, or gives it one. */
function docEdit({ ts }: Project, holder: ts.Node, tags: readonly string[]): Edit {
  const { text } = holder.getSourceFile();
  const start = holder.getStart();
  const doc = commentsOf(ts, holder).findLast(({ pos, end }) => end <= start && text.startsWith('/**', pos));
  const before = text.slice(text.lastIndexOf('\n', (doc?.pos ?? start) - 1) + 1, doc?.pos ?? start);
  const newLine = `${text.includes('\r\n') ? '\r\n' : '\n'}${/^[ \t]*/.exec(before)![0]}`;
  const lines = (some: readonly string[]): string =>
    `${some.map((line) => `${newLine} * ${line}`).join('')}${newLine} */`;
  if (!doc) {
    const own = tags.length > 1 ? `/**${lines(tags)}` : `/** ${tags[0]} */`;
    return [start, start, before.trim() ? `/** ${tags.join(' ')} */ ` : own + newLine];
  }
  const body = text.slice(doc.pos + 3, doc.end - 2).replace(/[\s*]*$/, '');
  return [
    doc.pos,
    doc.end,
    body.includes('\n') ? `/**${body}${lines(tags)}` : `/**${lines([body.trim(), ...tags].filter(Boolean))}`,
  ];
}

/** Takes out of the imports what only the decorators used. */
function importEdits(
  { ts }: Project,
  file: ts.SourceFile,
  gone: ReadonlySet<ts.Node>,
  linked: ReadonlySet<string>,
): Edit[] {
  const namesIn = (root: ts.Node): string[] =>
    findAll(ts, root, ts.isIdentifier, (node) => gone.has(node) || ts.isImportDeclaration(node))
      .filter((name) => !ts.isPropertyAccessExpression(name.parent) || name.parent.name !== name)
      .map(({ text }) => text);
  const used = new Set([...namesIn(file), ...linked]);
  const unused = new Set([...gone].flatMap(namesIn).filter((name) => !used.has(name)));
  return file.statements.filter(ts.isImportDeclaration).flatMap((node): Edit[] => {
    const all = bindingsOf(ts, node);
    const rest = all.filter(({ name }) => !unused.has(name!.text));
    if (rest.length === all.length) return [];
    if (rest.length) {
      return [
        [
          node.getStart(),
          node.end,
          importOnly(
            ts,
            node,
            rest,
            rest.every((one) => ts.isImportSpecifier(one) && one.isTypeOnly),
          ),
        ],
      ];
    }
    const rule =
      node.getStart() === 0 && node === file.statements.findLast(ts.isImportDeclaration) ? /^\s*/ : /^[ \t]*(\r?\n)?/;
    return [[node.getStart(), node.end + rule.exec(file.text.slice(node.end))![0].length, '']];
  });
}
