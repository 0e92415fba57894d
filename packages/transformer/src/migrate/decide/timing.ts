import { ts } from 'ts-morph';
import type { LoadOrder } from '../loading/load-order.js';
import { isInert } from '../source/purity.js';
import { contains, statementsOf } from '../source/syntax.js';
import { classOf } from '../source/tokens.js';
import { compareMoments, type Moment } from '../survey/flow.js';
import type { Binding } from '../survey/model.js';
import type { Survey } from '../survey/survey.js';

/**
 * Puts the bindings of each token in the order in which they are made. Where it matters whether or when one is made,
 * and that is not certain, it gets an obstacle.
 */
export function settleTiming(survey: Survey, loading: LoadOrder): void {
  const asks = [
    ...survey.bindings.flatMap((binding) => survey.asksOf(binding)),
    ...survey.usesOf('lookup').map(({ ask }) => ask),
  ];
  const lenient = new Set(asks.filter(({ isMany, isOptional }) => isMany || isOptional).map(({ token }) => token));
  for (const token of new Set(survey.bindings.map((binding) => binding.token))) {
    const all = survey.bindingsOf(token);
    const made = all.filter(({ node }) => !ts.isClassDeclaration(node));
    const moments = new Map(made.map((binding) => [binding, survey.momentOf(binding.node)]));
    for (const [binding, moment] of moments) if (typeof moment === 'string') binding.obstacle ??= { reason: moment };
    if (made.length === 0 || made.some(({ obstacle }) => obstacle)) continue;
    const keys = made.map(({ qualifier }) => (qualifier ? survey.keyOf(qualifier) : '*'));
    const overlaps = made.length > 1 && (keys.includes('*') || new Set(keys).size < keys.length);
    // Without its registration such a class is built all the same, only not as it says.
    const changesClass = survey.dialect.buildsUnbound && classOf(token) && made.some(({ receiver }) => receiver);
    if (!overlaps && !lenient.has(token) && !changesClass) continue;
    const reason = order(survey, loading, all, moments as Map<Binding, Moment>);
    if (reason) made[0]!.obstacle = { reason };
  }
}

/** Sorts a token's bindings, or says why their order or presence is not certain. */
function order(
  survey: Survey,
  loading: LoadOrder,
  bindings: Binding[],
  moments: ReadonlyMap<Binding, Moment>,
): string | undefined {
  const lookups = survey.usesOf('lookup').filter(({ call }) => survey.sources.isEditable(call));
  const roots = [...new Set([...moments.values()].map(({ root }) => root))];
  const paths = roots.filter(ts.isSourceFile).map(({ fileName }) => fileName);
  const ranks =
    paths.length === roots.length
      ? loading.rank(
          paths,
          lookups.map(({ call }) => call.getSourceFile().fileName),
        )
      : [];
  if (!ranks || (roots.length > 1 && ranks.length === 0)) {
    return 'whether its token is bound, and in which order, depends on how the program starts';
  }
  const rankOf = ({ root }: Moment): number => ranks[roots.indexOf(root)] ?? 0;
  bindings.sort(
    (a, b) => rankOf(moments.get(a)!) - rankOf(moments.get(b)!) || compareMoments(moments.get(a)!, moments.get(b)!),
  );
  if (bindings.length > 1 && bindings.some((binding) => survey.dialect.replaces?.(binding))) {
    return 'one of its bindings replaces another';
  }

  const [first, last] = [moments.get(bindings[0]!)!, moments.get(bindings.at(-1)!)!];
  const isEarly = lookups.some(({ call }) => {
    const moment = survey.momentOf(call);
    return typeof moment === 'object' && moment.root === last.root && compareMoments(moment, last) < 0;
  });
  const isSetUp = (statement: ts.Node): boolean =>
    survey.uses.some(({ kind, call }) => kind !== 'lookup' && contains(statement, call));
  const between = statementsOf(last.root).filter(
    ({ pos, end }) => first.root === last.root && pos >= first.path[0]! && end < last.path[0]!,
  );
  const isInterrupted = between.some((statement) => !isSetUp(statement) && !isInert(survey.sources, statement));
  return isEarly || isInterrupted ? 'the container may be asked before its token is fully bound' : undefined;
}
