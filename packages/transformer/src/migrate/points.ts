import {
  Node,
  SyntaxKind,
  type ClassDeclaration,
  type ParameterDeclaration,
  type PropertyDeclaration,
  type TypeReferenceNode,
} from 'ts-morph';
import {
  memberOf,
  oldDecorators,
  tokenOf,
  typeDeclarationOf,
  type Library,
  type OldDecorator,
  type Token,
} from './source.js';

/** A parameter or property that the old container fills. */
export interface Point {
  readonly node: ParameterDeclaration | PropertyDeclaration;
  readonly decorators: readonly OldDecorator[];
  readonly library: Library;
  readonly isMany: boolean;
  readonly isOptional: boolean;
  /** The declaration of its type, or of its elements' for a list. */
  readonly type: Node | undefined;
  readonly hasTypeArguments: boolean;
  readonly token: Token | undefined;
  readonly named: Token | undefined;
}

/** The injection points of a class. `managed` is the container that builds it, if one does. */
export function pointsOf(declaration: ClassDeclaration, managed: Library | undefined): Point[] {
  // Controllers and modules are not converted, and keep their decorators.
  const isKept = ({ library, name }: OldDecorator): boolean => library === 'nest' && /^(Controller|Module)$/.test(name);
  if (oldDecorators(declaration).some(isKept)) return [];
  const parameters = declaration.getConstructors()[0]?.getParameters() ?? [];
  return [...parameters, ...declaration.getProperties()].flatMap((node) => {
    const decorators = oldDecorators(node).filter(
      ({ library, name }) => library !== 'nest' || /^(Inject|Optional)$/.test(name),
    );
    const library = decorators[0]?.library ?? (Node.isParameterDeclaration(node) ? managed : undefined);
    return library ? [pointOf(node, decorators, library)] : [];
  });
}

function pointOf(node: Point['node'], decorators: readonly OldDecorator[], library: Library): Point {
  const argumentsOf = (pattern: RegExp): readonly Node[] | undefined =>
    decorators.find(({ name }) => pattern.test(name))?.args;
  const [token, options] = argumentsOf(/^(inject(All)?|multiInject)$/i) ?? [];
  const isMany = argumentsOf(/^(injectAll|multiInject)$/) !== undefined;
  const reference = referenceIn(node.getTypeNode(), isMany);
  const type = typeDeclarationOf(reference?.getTypeName().getSymbol());
  return {
    node,
    decorators,
    library,
    isMany,
    type,
    isOptional: argumentsOf(/^optional$/i) !== undefined || memberOf(options, 'isOptional')?.getText() === 'true',
    hasTypeArguments: Boolean(reference?.getTypeArguments().length),
    token: token ? tokenOf(token) : (type ?? (reference && `import ${reference.getTypeName().getText()}`)),
    named: tokenOf(argumentsOf(/^named$/)?.[0]),
  };
}

/** The named type that is asked for: without `null` and `undefined`, and for a list that of its elements. */
function referenceIn(written: Node | undefined, isMany: boolean): TypeReferenceNode | undefined {
  if (!written) return undefined;
  const members = written.asKind(SyntaxKind.UnionType)?.getTypeNodes() ?? [];
  const present = members.filter((type) => !/^(undefined|null)$/.test(type.getText()));
  const whole = present.length === 1 ? present[0]! : written;
  if (!isMany) return whole.asKind(SyntaxKind.TypeReference);
  const list = whole.asKind(SyntaxKind.TypeOperator)?.getTypeNode() ?? whole;
  const element =
    list.asKind(SyntaxKind.ArrayType)?.getElementTypeNode() ??
    list.asKind(SyntaxKind.TypeReference)?.getTypeArguments()[0];
  return element?.asKind(SyntaxKind.TypeReference);
}
