import { Node, type CallExpression, type ClassDeclaration } from 'ts-morph';
import { base, lifetimeNamed, selfBinding, statementOf, type Binding } from '../binding.js';
import { classOf, tokenOf, type OldDecorator } from '../source.js';

export function inversifyBinding(bind: CallExpression, isRebinding: boolean): Binding[] {
  const steps = new Map<string, Node | undefined>();
  let last: Node = bind;
  for (
    let access = last.getParent();
    Node.isPropertyAccessExpression(access) && Node.isCallExpression(access.getParent());
    access = last.getParent()
  ) {
    last = access.getParent()!;
    steps.set(access.getName(), (last as CallExpression).getArguments()[0]);
  }
  if (!/^to/.test([...steps.keys()][0] ?? '') || steps.has('toString')) return [];
  const [token] = bind.getArguments();
  const { node, obstacle } = statementOf(last);
  const scope = [...steps.keys()].find((step) => /^in\w+Scope$/.test(step));
  const other = [...steps.keys()].slice(1).find((step) => !/^(in\w+Scope|when(Target)?Named)$/.test(step));
  return [
    {
      ...base('inversify', node, token),
      class: classOf(tokenOf(steps.has('toSelf') ? token : steps.get('to'))),
      alias: tokenOf(steps.get('toService')),
      lifetime: scope === undefined ? undefined : lifetimeNamed(scope),
      named: tokenOf(steps.get('whenTargetNamed') ?? steps.get('whenNamed')),
      obstacle:
        obstacle ??
        (isRebinding
          ? 'it replaces another binding. Use `primary` or `overrides`'
          : other && `Prewire has no equal of .${other}()`),
    },
  ];
}

export function inversifyDecorator(decorator: OldDecorator, declaration: ClassDeclaration): Binding[] {
  return decorator.name === 'provide' ? [selfBinding(decorator, declaration, decorator.args[0])] : [];
}
