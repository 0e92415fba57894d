import { Node, SyntaxKind, type ClassDeclaration, type SourceFile } from 'ts-morph';
import type { Binding } from './binding.js';
import { inversifyBinding, inversifyDecorator } from './inversify/bindings.js';
import { nestDecorator } from './nest/bindings.js';
import { libraryExport, oldDecorators, type Library } from './source.js';
import { tsyringeBinding, tsyringeDecorator } from './tsyringe/bindings.js';

const DECORATORS = { tsyringe: tsyringeDecorator, inversify: inversifyDecorator, nest: nestDecorator };

const decoratorBindings = (declaration: ClassDeclaration): Binding[] =>
  oldDecorators(declaration).flatMap((decorator) => DECORATORS[decorator.library](decorator, declaration));

/** What a file tells the old containers, and where it asks them for something by hand. */
export function bindingsIn(
  file: SourceFile,
  used: ReadonlySet<Library>,
): { bindings: Binding[]; lookups: Node[]; containers: Node[] } {
  const found = {
    bindings: file.getDescendantsOfKind(SyntaxKind.ClassDeclaration).flatMap(decoratorBindings),
    lookups: [] as Node[],
    containers: [] as Node[],
  };
  for (const call of file.getDescendantsOfKind(SyntaxKind.CallExpression)) {
    const callee = call.getExpression();
    const method = Node.isPropertyAccessExpression(callee) ? callee.getName() : callee.getText();
    if (!/^(register\w*|(re)?bind(Sync)?|resolve(All)?|get(All|Named|Async|Tagged)?)$/.test(method)) continue;
    const receiver = Node.isPropertyAccessExpression(callee) ? callee.getExpression() : undefined;
    const type = receiver?.getType();
    const isContainer =
      type &&
      (type.isAny()
        ? /container$/i.test(receiver!.getText())
        : /^((Dependency)?Container|ModuleRef)$/.test(
            (type.getSymbol()?.getDeclarations()[0] as { getName?(): string } | undefined)?.getName?.() ?? '',
          ));
    if (/bind/.test(method)) {
      found.bindings.push(...(used.has('inversify') ? inversifyBinding(call, method.startsWith('re')) : []));
    } else if (isContainer && method.startsWith('register')) {
      found.bindings.push(...(used.has('tsyringe') ? tsyringeBinding(call, method) : []));
    } else if (isContainer) found.lookups.push(call);
  }
  found.containers = file
    .getDescendantsOfKind(SyntaxKind.NewExpression)
    .filter((node) => libraryExport(node.getExpression())?.name === 'Container');
  return found;
}
