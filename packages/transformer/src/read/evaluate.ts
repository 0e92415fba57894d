import type ts from 'typescript';
import { entriesOf, isList, tagged, unknownPart } from '../model/constant.js';
import type { Constant } from '../model/model.js';
import type { Entity } from './compiler.js';
import type { Identity } from './identity.js';
import type { Project } from './project.js';

const UNDEFINED: Constant = { kind: 'literal', code: 'undefined' };

/** Works out the arguments of markers: literals, arithmetic, enum members, constants and references to classes. */
export class Evaluator {
  private readonly following = new Set<Entity>();

  constructor(
    private readonly project: Project,
    private readonly identity: Identity,
  ) {}

  evaluate(expression: ts.Expression): Constant {
    const node = this.project.unwrap(expression);
    const value = this.valueOf(node);
    if (typeof value === 'number' && !Number.isFinite(value)) return { kind: 'literal', code: String(value) };
    return value === undefined ? { kind: 'unknown', text: node.getText().replace(/\s+/g, ' ').slice(0, 80) } : value;
  }

  list(elements: readonly ts.Expression[]): Constant[] {
    return elements.flatMap((element) => {
      if (!this.project.ts.isSpreadElement(element)) return [this.evaluate(element)];
      const spread = this.evaluate(element.expression);
      return isList(spread) ? spread : [{ kind: 'unknown', text: element.getText() } as const];
    });
  }

  /** What a name with dots in it stands for, seen from a node. */
  linked(name: string, near: ts.Node): Constant | undefined {
    const { project } = this;
    const { checker } = project;
    const [first, ...members] = name.split(/[.#]/);
    let symbol = project.resolve(checker.symbolNamed(first!, near));
    let value = this.symbol(symbol);
    for (const member of members) {
      const isObject = tagged(value)?.kind === 'object';
      symbol = isObject ? undefined : project.resolve(symbol && checker.propertyOf(checker.typeOf(symbol), member));
      value = isObject ? entriesOf(value).get(member) : this.symbol(symbol);
    }
    return value;
  }

  private valueOf(node: ts.Expression): Constant | undefined {
    const { ts } = this.project;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isBigIntLiteral(node) || ts.isRegularExpressionLiteral(node)) return { kind: 'literal', code: node.text };
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) {
      return node.kind === ts.SyntaxKind.TrueKeyword;
    }
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (ts.isArrayLiteralExpression(node)) return this.list(node.elements);
    if (ts.isObjectLiteralExpression(node)) return this.object(node);
    if (ts.isPrefixUnaryExpression(node)) return this.unary(node);
    if (ts.isBinaryExpression(node)) return this.binary(node);
    if (ts.isTemplateExpression(node)) return this.template(node);
    return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? this.named(node) : undefined;
  }

  private template({ head, templateSpans: spans }: ts.TemplateExpression): Constant | undefined {
    const values = spans.map((span) => this.evaluate(span.expression));
    if (values.some((value) => typeof value === 'object')) return undefined;
    return head.text + spans.map((span, index) => String(values[index]) + span.literal.text).join('');
  }

  private named(node: ts.Identifier | ts.PropertyAccessExpression): Constant | undefined {
    if (this.project.ts.isIdentifier(node)) {
      if (['undefined', 'Infinity', 'NaN'].includes(node.text)) return { kind: 'literal', code: node.text };
    } else {
      const holder = this.evaluate(node.expression);
      const entries = entriesOf(holder);
      if (tagged(holder)?.kind === 'object') {
        return entries.has(node.name.text) ? entries.get(node.name.text) : UNDEFINED;
      }
    }
    return this.symbol(this.project.symbolAt(node));
  }

  private symbol(symbol: Entity | undefined): Constant | undefined {
    const { ts, checker } = this.project;
    const node = symbol && checker.valueDeclarationOf(symbol);
    if (!symbol || !node || this.following.has(symbol) || ts.isSourceFile(node)) return undefined;
    if (ts.isEnumMember(node)) return checker.constantOf(node);
    const reference = (): Constant => ({ kind: 'reference', id: this.identity.idOf(symbol) });
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function | ts.SymbolFlags.Enum)) return reference();
    const initializer = this.project.initializerOf(symbol);
    if (initializer) {
      this.following.add(symbol);
      const value = this.evaluate(initializer);
      this.following.delete(symbol);
      if (unknownPart(value) === undefined) return value;
    } else {
      if (!node.getSourceFile().isDeclarationFile) return undefined;
      const value = checker.literalOf(checker.typeOf(symbol));
      if (typeof value === 'string' || typeof value === 'number') return value;
    }
    return ts.isVariableDeclaration(node) ? reference() : undefined;
  }

  private member(node: ts.ObjectLiteralElement): Constant | undefined {
    const { ts, checker } = this.project;
    if (ts.isPropertyAssignment(node)) return this.evaluate(node.initializer);
    if (!ts.isShorthandPropertyAssignment(node)) return undefined;
    return this.symbol(this.project.resolve(checker.shorthandValueOf(node)));
  }

  private object(node: ts.ObjectLiteralExpression): Constant | undefined {
    const { ts } = this.project;
    const entries = new Map<string, Constant>();
    for (const member of node.properties) {
      if (ts.isSpreadAssignment(member)) {
        const spread = this.evaluate(member.expression);
        if (tagged(spread)?.kind !== 'object') return undefined;
        entriesOf(spread).forEach((value, key) => entries.set(key, value));
        continue;
      }
      const key = ts.isComputedPropertyName(member.name) ? this.evaluate(member.name.expression) : member.name.text;
      if (typeof key === 'object') return undefined;
      const value = this.member(member);
      entries.set(String(key), value === undefined ? { kind: 'unknown', text: member.name.getText() } : value);
    }
    return { kind: 'object', entries: [...entries] };
  }

  private unary({ operator, operand }: ts.PrefixUnaryExpression): Constant | undefined {
    const { SyntaxKind } = this.project.ts;
    const value = this.evaluate(operand);
    const literal = tagged(value);
    if (operator === SyntaxKind.ExclamationToken) return typeof value === 'object' ? undefined : !value;
    if (operator === SyntaxKind.MinusToken && literal?.kind === 'literal' && /^(\d|Infinity)/.test(literal.code)) {
      return { kind: 'literal', code: `-${literal.code}` };
    }
    if (typeof value !== 'number') return undefined;
    if (operator === SyntaxKind.MinusToken) return -value;
    return operator === SyntaxKind.PlusToken ? value : undefined;
  }

  private binary({ left, operatorToken, right }: ts.BinaryExpression): Constant | undefined {
    return operate(this.evaluate(left), operatorToken.getText(), this.evaluate(right));
  }
}

export function operate(left: Constant, operator: string, right: Constant): Constant | undefined {
  if (typeof left === 'object' || typeof right === 'object') return undefined;
  if (typeof left !== 'number' || typeof right !== 'number') return operator === '+' ? `${left}${right}` : undefined;
  const results: Record<string, number> = {
    '+': left + right,
    '-': left - right,
    '*': left * right,
    '/': left / right,
    '**': left ** right,
    '|': left | right,
  };
  return results[operator];
}
