import { ts } from 'ts-morph';
import { decorationsOf, exportOf } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { hasOnly, memberOf, unwrap } from '../source/syntax.js';
import { classOf, tokenOf, type Token } from '../source/tokens.js';

export const NEST = '@nestjs/common';

/** A class with `@Module`, and the object that describes it. */
export interface NestModule {
  readonly declaration: ts.ClassDeclaration;
  readonly metadata: ts.ObjectLiteralExpression;
}

/** One item of a module's `providers`. */
export interface Listing {
  readonly node: ts.Expression;
  readonly module: NestModule;
  readonly token: Token | undefined;
  readonly written: ts.Node;
  /** The class that Nest builds for it. */
  readonly class: ts.ClassDeclaration | undefined;
  /** An earlier migration has moved it, with these options. */
  readonly moved?: { readonly options: ts.Node | undefined };
}

export function modulesIn(sources: Sources): NestModule[] {
  return sources.classes.flatMap((declaration) => {
    const [metadata] =
      decorationsOf(sources, declaration).find(({ from, name }) => from === NEST && name === 'Module')?.args ?? [];
    return metadata && ts.isObjectLiteralExpression(metadata) && sources.isEditable(declaration)
      ? [{ declaration, metadata }]
      : [];
  });
}

export const isCallOf = (sources: Sources, node: ts.Node, name: string): node is ts.CallExpression =>
  ts.isCallExpression(node) &&
  (sources.declarationOf(node.expression) as ts.NamedDeclaration | undefined)?.name?.getText() === name &&
  /hosts\/nest/.test(sources.declarationOf(node.expression)!.getSourceFile().fileName);

export function listingsIn(sources: Sources, module: NestModule): Listing[] {
  const list = memberOf(module.metadata, 'providers');
  return (list && ts.isArrayLiteralExpression(list) ? list.elements : []).map((node): Listing => {
    if (isCallOf(sources, node, 'component')) {
      const [key, options] = node.arguments;
      const written = memberOf(options, 'provide') ?? key!;
      return {
        node,
        module,
        written,
        token: tokenOf(sources, written),
        class: classOf(tokenOf(sources, key)),
        moved: { options },
      };
    }
    const isObject = ts.isObjectLiteralExpression(unwrap(node));
    const written = memberOf(node, 'provide') ?? node;
    const target = isObject ? (hasOnly(node, 'provide', 'useClass') && memberOf(node, 'useClass')) || undefined : node;
    return { node, module, written, token: tokenOf(sources, written), class: classOf(tokenOf(sources, target)) };
  });
}

/** Whether a module is only ever imported plainly, and is not also a dynamic one. */
export function isPlainModule(sources: Sources, { declaration, metadata }: NestModule): boolean {
  const isPlainUse = (use: ts.Node): boolean => {
    const { parent } = use;
    if (ts.isArrayLiteralExpression(parent)) {
      return ts.isPropertyAssignment(parent.parent) && /^(imports|exports)$/.test(parent.parent.name.getText());
    }
    const call = ts.isArrowFunction(parent) ? parent.parent : parent;
    return (
      ts.isCallExpression(call) &&
      /^(forwardRef|create\w*|select)$/.test(exportOf(sources, call.expression)?.name ?? '')
    );
  };
  const imports = memberOf(metadata, 'imports');
  const isLiteral =
    metadata.properties.every(ts.isPropertyAssignment) && (!imports || ts.isArrayLiteralExpression(imports));
  return isLiteral && sources.referencesTo(declaration).every(isPlainUse);
}
