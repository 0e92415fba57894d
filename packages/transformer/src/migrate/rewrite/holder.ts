import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { upperFirst } from '../../model/spelling.js';
import { capturesOf } from '../decide/code.js';
import { Unmovable } from '../draft/draft.js';
import type { FileDraft } from '../draft/file.js';
import { isInert } from '../source/purity.js';
import { contains, isReference, nameOf, scopeOf, textWith } from '../source/syntax.js';
import { isModule } from '../survey/uses.js';
import type { Move } from './move.js';
import { typeWithout } from './types.js';

/** The class that holds the providers of one file. What a module's callback declared for each container becomes its fields. */
export class Holder {
  private readonly methods: string[] = [];
  private readonly fields = new Map<ts.Node, string>();
  private readonly members: string[] = [];
  private first: ts.Node | undefined;

  constructor(
    private readonly move: Move,
    readonly file: FileDraft,
  ) {}

  /** `near` is where the binding was. The class goes before the first of those. */
  add(method: string, near: ts.Node): void {
    this.methods.push(method);
    const statement = ts.findAncestor(near, ({ parent }) => parent === this.file.source);
    if (statement && statement.pos < (this.first?.pos ?? Infinity)) this.first = statement;
  }

  /** Whether a declaration is made by a module's callback. */
  isOfModule(declaration: ts.Node): boolean {
    const { parent } = scopeOf(declaration);
    return parent !== undefined && isModule(this.move.survey.sources, parent) && !ts.isParameter(declaration);
  }

  /** The text for a part of some code that is moved into the class, if it needs another. */
  rewrite(node: ts.Node, root: ts.Node): string | undefined {
    const declaration = isReference(node) && this.move.survey.sources.declarationOf(node);
    if (!declaration || !this.isOfModule(declaration) || (contains(root, declaration) && root !== declaration)) {
      return typeWithout(this.move, node, this.file);
    }
    const binder = ts.findAncestor(node, (one) =>
      one === root ? 'quit' : ts.isFunctionLike(one) && !ts.isArrowFunction(one),
    );
    if (binder) throw new Unmovable(`a function in it uses '${node.getText()}' of its module`);
    return `this.${this.fields.get(declaration) ?? this.adopt(declaration)}`;
  }

  /** A field for a value that has to be worked out once for each container. */
  keep(name: string, value: string): string {
    this.members.push(`private readonly ${name} = ${value};`);
    return `this.${name}`;
  }

  private adopt(declaration: ts.Node): string {
    const { survey, attempt } = this.move;
    const name = attempt.name(nameOf(declaration));
    this.fields.set(declaration, name);
    const write = (part: ts.Node | undefined): string =>
      part ? textWith(part, (node) => this.rewrite(node, declaration)) : '';
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    const isClosed = capturesOf(survey, declaration).every((one) => this.isOfModule(one));
    if (!isClosed || !isInert(survey.sources, statement)) {
      throw new Unmovable(`its module works out '${nameOf(declaration)}' when it loads`);
    }
    const { type, initializer } = declaration as ts.VariableDeclaration;
    if (ts.isFunctionDeclaration(declaration) && !declaration.asteriskToken) {
      const generic = declaration.typeParameters ? `<${declaration.typeParameters.map(write).join(', ')}>` : '';
      const head = `${/^async\b/.test(declaration.getText()) ? 'async ' : ''}${generic}(${declaration.parameters.map(write).join(', ')})`;
      this.members.unshift(
        `private readonly ${name} = ${head}${type ? `: ${write(type)}` : ''} => ${write(declaration.body)};`,
      );
    } else if (ts.isVariableDeclaration(declaration)) {
      const value = write(initializer);
      this.members.push(
        `private ${name}${value ? '' : '!'}${type ? `: ${write(type)}` : ''}${value && ` = ${value}`};`,
      );
    } else throw new Unmovable(`its module declares '${nameOf(declaration)}'`);
    return name;
  }

  close(): void {
    const { file, members, move } = this;
    if (this.methods.length === 0) return;
    const stem = posix
      .basename(file.path.replace(/\/index\.\w+$/, ''))
      .replace(/\.\w+$/, '')
      .replace(/\.?module$|inversify|tsyringe|typedi/gi, '');
    const name = upperFirst(move.attempt.name(`${file.source ? stem : ''} providers`));
    const marker = members.length ? `@${file.runtime('Configuration')}({ lazy: true })\n` : '';
    file.declare(
      `${marker}export class ${name} {\n${[members.join('\n'), ...this.methods].filter(Boolean).join('\n\n')}\n}`,
      this.first,
    );
  }
}
