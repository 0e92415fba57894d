import { ts } from 'ts-morph';
import { decorationsOf, type Decoration } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { hasOnly, memberOf, nameOf, unwrap } from '../source/syntax.js';
import { constructorOf, designTypeOf, withoutDelay } from '../source/tokens.js';
import { askFor, blueprintOf, builderIn, fieldsOf, refuse, refuseHiddenBases } from '../survey/blueprints.js';
import type { Blueprint, Point } from '../survey/model.js';

const KNOWN =
  /^(injectable|injectFromBase|injectFromHierarchy|inject|multiInject|named|tagged|optional|unmanaged|targetName|postConstruct|preDestroy)$/;

type Part =
  'extendConstructorArguments' | 'extendProperties' | 'extendPostConstructMethods' | 'extendPreDestroyMethods';

/** Reads classes as one major version of InversifyJS does. */
export class Classes {
  constructor(
    private readonly sources: Sources,
    private readonly major: number,
  ) {}

  find(holder: ts.Node, name: string): Decoration | undefined {
    return decorationsOf(this.sources, holder).find((one) => one.from === 'inversify' && one.name === name);
  }

  blueprint(declaration: ts.ClassDeclaration): Blueprint {
    return blueprintOf(this.sources, declaration, ['inversify', KNOWN], (lineage) => {
      const givers = this.givers(lineage, 'extendProperties');
      refuseHiddenBases(givers);
      const fields = givers
        .toReversed()
        .flatMap(fieldsOf)
        .filter((field) => this.find(field, 'inject') ?? this.find(field, 'multiInject'));
      if (new Set(fields.map(nameOf)).size < fields.length) {
        refuse('it injects a field that its base class injects too');
      }
      return {
        ...this.parameters(lineage),
        fields: fields.map((field) => this.point(field)),
        startHooks: this.hooks(lineage, 'postConstruct', 'extendPostConstructMethods'),
        closeHooks: this.hooks(lineage, 'preDestroy', 'extendPreDestroyMethods'),
      };
    });
  }

  /** The classes of a lineage that the first takes something from. From version 7 on it has to say so. */
  private givers(lineage: readonly ts.ClassDeclaration[], part: Part): readonly ts.ClassDeclaration[] {
    if (this.major < 7 || lineage.length === 0) return lineage;
    const [own, ...bases] = lineage as [ts.ClassDeclaration];
    const [one, all] = [this.find(own, 'injectFromBase'), this.find(own, 'injectFromHierarchy')];
    const options = (one ?? all)?.args[0];
    if (options && !hasOnly(options, 'extendConstructorArguments', 'extendProperties', 'lifecycle')) {
      refuse('what it inherits is only known at run time');
    }
    const setting = (memberOf(options, part) ?? memberOf(memberOf(options, 'lifecycle'), part))?.getText() ?? 'true';
    if (!/^(true|false)$/.test(setting)) refuse('what it inherits is only known at run time');
    if (setting === 'false' || !(one ?? all)) return [own];
    return all ? lineage : [own, ...this.givers(bases, part)];
  }

  private parameters(lineage: readonly ts.ClassDeclaration[]): Pick<Blueprint, 'parameters' | 'skipsConstructor'> {
    const builder = builderIn(lineage);
    const own = constructorOf(builder)?.parameters ?? [];
    const givers = this.givers(lineage, 'extendConstructorArguments');
    if (builder && !givers.includes(builder)) return { parameters: [], skipsConstructor: own.length > 0 };
    const bases = givers.slice(givers.indexOf(builder!) + 1);
    const isMarked = (node: ts.Node | undefined): boolean =>
      node !== undefined && decorationsOf(this.sources, node).length > 0;
    // A base's decorators hold by position, for a parameter that has none of its own.
    const isOpen = (node: ts.ParameterDeclaration, index: number): boolean =>
      (this.major < 7 ? !own.some(isMarked) : !isMarked(node)) &&
      bases.some((base) => isMarked(constructorOf(base)?.parameters[index]));
    if (own.some(isOpen)) refuse("a parameter of its constructor is injected by its base class's decorator");
    return { parameters: own.map((node) => this.point(node)) };
  }

  private point(node: Point['node']): Point {
    const find = (name: string): Decoration | undefined => this.find(node, name);
    const many = find('multiInject');
    const given = (find('inject') ?? many)?.args[0];
    const written = given ? lazyIn(given) : designTypeOf(this.sources, node);
    if (find('unmanaged') || (!given && node.initializer && (this.major < 7 || !written))) {
      return { node, ask: undefined };
    }
    if (!written) refuse(`'${nameOf(node)}' has no token`);
    const marks = decorationsOf(this.sources, node).filter(({ name }) => name === 'named' || name === 'tagged');
    if (marks.length > 1 || many?.args[1]) refuse(`'${nameOf(node)}' asks in a way that Prewire has no equal of`);
    const [first, second] = marks[0]?.args ?? [];
    const qualifier = first && (second ? { tag: first, value: second } : { value: first });
    return {
      node,
      ask: askFor(this.sources, written, {
        qualifier,
        isMany: many !== undefined,
        isOptional: find('optional') !== undefined,
      }),
    };
  }

  /** Before version 7 a class has one hook of a kind: the nearest. */
  private hooks(lineage: readonly ts.ClassDeclaration[], name: string, part: Part): ts.MethodDeclaration[] {
    const found = this.givers(lineage, part)
      .toReversed()
      .flatMap(({ members }) => members.filter(ts.isMethodDeclaration).filter((method) => this.find(method, name)));
    if (found.some(({ parameters }) => parameters.length > 0)) refuse(`its @${name} method has parameters`);
    return this.major < 7 ? found.slice(-1) : found;
  }
}

function lazyIn(written: ts.Node): ts.Node {
  const node = unwrap(written);
  return ts.isNewExpression(node) && /LazyServiceIdentif/.test(node.expression.getText()) && node.arguments?.[0]
    ? withoutDelay(node.arguments[0])
    : written;
}
