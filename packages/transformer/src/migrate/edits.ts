import { SyntaxKind, type Node, type ImportDeclaration, type SourceFile } from 'ts-morph';
import { RUNTIME } from '../model/type-ref.js';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The changes to one file, as stretches of its text, so that everything else keeps its formatting. */
export class Edits {
  private readonly edits: Edit[] = [];
  private readonly needed = new Map<string, string>();
  private readonly text: string;

  constructor(private readonly file: SourceFile) {
    this.text = file.getFullText();
  }

  /** A string literal in the file's own style. */
  quote(text: string): string {
    const mark = this.file.getImportDeclarations()[0]?.getModuleSpecifier().getText()[0] ?? "'";
    return mark + text + mark;
  }

  /** The local name of an export of the runtime, which is then imported. */
  use(name: string): string {
    if (!this.needed.has(name)) this.needed.set(name, this.file.getLocal(name) ? `Prewire${name}` : name);
    return this.needed.get(name)!;
  }

  replace(node: Node, text: string): void {
    this.edits.push({ start: node.getStart(), end: node.getEnd(), text });
  }

  insert(position: number, text: string): void {
    this.edits.push({ start: position, end: position, text });
  }

  /** Puts a marker before a class or member, on a line of its own if that starts one. */
  mark(node: Node, marker: string): void {
    const lead = /(\r?\n|^)([ \t]*)$/.exec(this.text.slice(Math.max(0, node.getStart() - 200), node.getStart()));
    this.insert(node.getStart(), marker + (lead ? this.newline() + lead[2] : ' '));
  }

  /** Removes a node with its comma, and its line if nothing else is on it. */
  remove(node: Node): void {
    const start = node.getStart();
    const end = node.getEnd() + /^[ \t]*,?[ \t]*/.exec(this.text.slice(node.getEnd(), node.getEnd() + 200))![0].length;
    const lineStart = this.text.lastIndexOf('\n', start - 1) + 1;
    const lineEnd = /^\r?\n/.exec(this.text.slice(end, end + 2))?.[0];
    const isAlone = lineEnd !== undefined && this.text.slice(lineStart, start).trim() === '';
    this.edits.push(isAlone ? { start: lineStart, end: end + lineEnd.length, text: '' } : { start, end, text: '' });
  }

  /** The new text, with the runtime imported and without the imports that the changes left unused. */
  apply(): string {
    const changed = [...this.edits];
    const isGone = (node: Node): boolean =>
      changed.some(({ start, end }) => start <= node.getStart() && node.getEnd() <= end);
    const uses = new Map<string, boolean>();
    for (const node of this.file.getDescendantsOfKind(SyntaxKind.Identifier)) {
      if (!node.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)) {
        uses.set(node.getText(), uses.get(node.getText()) || !isGone(node));
      }
    }
    const imports = this.file.getImportDeclarations();
    const anchor = imports.find((node) => this.isOld(node)) ?? imports[0];
    if (this.needed.size) {
      const names = [...this.needed]
        .sort()
        .map(([name, local]) => `${name === 'Named' ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`);
      const end = !anchor || anchor.getText().endsWith(';') ? ';' : '';
      const start = anchor?.getStart() ?? 0;
      // It goes first, since a class that starts the file gets its marker at the same position.
      this.edits.unshift({
        start,
        end: start,
        text: `import { ${names.join(', ')} } from ${this.quote(RUNTIME)}${end}${this.newline()}`,
      });
    }
    for (const node of imports) this.trimImport(node, (name) => uses.get(name) === false);
    let result = '';
    let done = 0;
    for (const { start, end, text } of this.edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.text.slice(done, Math.max(done, start)) + text;
      done = Math.max(done, end);
    }
    return result + this.text.slice(done);
  }

  /** Where a line of the old text is in the one that `apply` gave. */
  lineAfter(line: number): number {
    const breaks = (text: string): number => text.split('\n').length - 1;
    const position = this.file.compilerNode.getPositionOfLineAndCharacter(line - 1, 0);
    return this.edits
      .filter(({ end }) => end <= position)
      .reduce((sum, { start, end, text }) => sum + breaks(text) - breaks(this.text.slice(start, end)), line);
  }

  private trimImport(node: ImportDeclaration, isUnused: (name: string) => boolean): void {
    const named = node.getNamedImports();
    const unused = named.filter((one) => isUnused((one.getAliasNode() ?? one.getNameNode()).getText()));
    const others = [node.getDefaultImport(), node.getNamespaceImport()].filter((one) => one !== undefined);
    if (
      named.length + others.length > 0 &&
      unused.length === named.length &&
      others.every((one) => isUnused(one.getText()))
    ) {
      return this.remove(node);
    }
    const lastKept = named.findLast((one) => !unused.includes(one));
    const isFlat = !node.getText().includes('\n');
    for (const one of unused) if (!isFlat || !lastKept || one.getStart() < lastKept.getStart()) this.remove(one);
    if (isFlat && lastKept) this.edits.push({ start: lastKept.getEnd(), end: named.at(-1)!.getEnd(), text: '' });
  }

  private isOld(node: ImportDeclaration): boolean {
    return /^(tsyringe|inversify|@nestjs\/common)/.test(node.getModuleSpecifierValue());
  }

  private newline(): string {
    return this.text.includes('\r\n') ? '\r\n' : '\n';
  }
}
