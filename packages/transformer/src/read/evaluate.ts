import type ts from 'typescript';
import { entriesOf, isList, tagged, unknownPart } from '../model/constant.js';
import type { Constant } from '../model/model.js';
import type { Identity } from './identity.js';
import type { Project } from './project.js';

const UNDEFINED: Constant = { kind: 'literal', code: 'undefined' };

/** Works out the arguments of markers: literals, arithmetic, enum members, constants and references to classes. */
export class Evaluator {
  private readonly following = new Set<ts.Symbol>();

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

  private valueOf(node: ts.Expression): Constant | undefined {
    const { ts } = this.project;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isBigIntLiteral(node) || ts.isRegularExpressionLiteral(node)) return { kind: 'literal', code: node.text };
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return node.kind === ts.SyntaxKind.TrueKeyword;
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (ts.isArrayLiteralExpression(node)) return this.list(node.elements);
    if (ts.isObjectLiteralExpression(node)) return this.object(node);
    if (ts.isPrefixUnaryExpression(node)) return this.unary(node);
    if (ts.isBinaryExpression(node)) return this.binary(node);
    if (ts.isTemplateExpression(node)) {
      const values = node.templateSpans.map((span) => this.evaluate(span.expression));
      if (values.some((value) => typeof value === 'object')) return undefined;
      return (
        node.head.text + node.templateSpans.map((span, index) => String(values[index]) + span.literal.text).join('')
      );
    }
    if (ts.isIdentifier(node) && ['undefined', 'Infinity', 'NaN'].includes(node.text))
      return { kind: 'literal', code: node.text };
    if (ts.isPropertyAccessExpression(node)) {
      const holder = this.evaluate(node.expression);
      if (tagged(holder)?.kind === 'object')
        return entriesOf(holder).has(node.name.text) ? entriesOf(holder).get(node.name.text) : UNDEFINED;
    }
    return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
      ? this.symbol(this.project.symbolAt(node))
      : undefined;
  }

  private symbol(symbol: ts.Symbol | undefined): Constant | undefined {
    const { ts, checker } = this.project;
    const node = symbol?.valueDeclaration;
    if (!symbol || !node || this.following.has(symbol) || ts.isSourceFile(node)) return undefined;
    if (ts.isEnumMember(node)) return checker.getConstantValue(node);
    const reference = (): Constant => ({ kind: 'reference', id: this.identity.idOf(symbol) });
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function | ts.SymbolFlags.Enum)) return reference();
    const initializer = this.project.initializerOf(symbol);
    if (initializer) {
      this.following.add(symbol);
      const value = this.evaluate(initializer);
      this.following.delete(symbol);
      return unknownPart(value) === undefined ? value : ts.isVariableDeclaration(node) ? reference() : undefined;
    }
    if (!node.getSourceFile().isDeclarationFile) return undefined;
    const type = checker.getTypeOfSymbol(symbol);
    return type.isStringLiteral() || type.isNumberLiteral()
      ? type.value
      : ts.isVariableDeclaration(node)
        ? reference()
        : undefined;
  }

  private object(node: ts.ObjectLiteralExpression): Constant | undefined {
    const { ts, checker } = this.project;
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
      const value = ts.isPropertyAssignment(member)
        ? this.evaluate(member.initializer)
        : ts.isShorthandPropertyAssignment(member)
          ? this.symbol(this.project.resolve(checker.getShorthandAssignmentValueSymbol(member)))
          : undefined;
      entries.set(String(key), value === undefined ? { kind: 'unknown', text: member.name.getText() } : value);
    }
    return { kind: 'object', entries: [...entries] };
  }

  private unary({ operator, operand }: ts.PrefixUnaryExpression): Constant | undefined {
    const { SyntaxKind } = this.project.ts;
    const value = this.evaluate(operand);
    const literal = tagged(value);
    if (operator === SyntaxKind.ExclamationToken) return typeof value === 'object' ? undefined : !value;
    if (operator === SyntaxKind.MinusToken && literal?.kind === 'literal' && /^(\d|Infinity)/.test(literal.code))
      return { kind: 'literal', code: `-${literal.code}` };
    if (typeof value !== 'number') return undefined;
    return operator === SyntaxKind.MinusToken ? -value : operator === SyntaxKind.PlusToken ? value : undefined;
  }

  private binary(node: ts.BinaryExpression): Constant | undefined {
    const [left, right] = [this.evaluate(node.left), this.evaluate(node.right)];
    const operator = node.operatorToken.getText();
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
}
