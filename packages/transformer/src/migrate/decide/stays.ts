import type { ts } from 'ts-morph';
import { append } from '../../model/groups.js';
import type { LoadOrder } from '../loading/load-order.js';
import { nameOf } from '../source/syntax.js';
import { lineageOf } from '../source/tokens.js';
import type { Ask, Binding, Obstacle } from '../survey/model.js';
import { classBehind, type Survey } from '../survey/survey.js';
import { generalObstacle, labelOf, obstaclesIn, placeOf } from './obstacles.js';

export type Stays = ReadonlyMap<Binding, Obstacle>;

/** The files that will load the module in which components are handed to the old container. */
export function handingFiles({ uses, touches, sources }: Survey): ts.SourceFile[] {
  const nodes = [...uses.map(({ call }) => call), ...touches.escapes].filter((node) => sources.isEditable(node));
  return [...new Set(nodes.map((node) => node.getSourceFile()))];
}

/** The bindings that stay with the old container, and why. `pinned` are those that an earlier attempt has failed on. */
export function staysIn(
  survey: Survey,
  loading: LoadOrder,
  pinned: ReadonlyMap<ts.Node, string>,
  isWhole: boolean,
): Stays {
  const stays = new Map<Binding, Obstacle>();
  const queue: Binding[] = [];
  const stay = (binding: Binding, obstacle: Obstacle | undefined): void => {
    const known = stays.get(binding);
    if (!obstacle || (known && (known.spreads || !obstacle.spreads))) return;
    stays.set(binding, { ...obstacle, reason: known?.reason ?? obstacle.reason });
    queue.push(binding);
  };
  const general = generalObstacle(survey);
  const obstacleTo = obstaclesIn(survey, isWhole);
  const askers = new Map<Ask['token'], Binding[]>();
  const byClass = new Map<ts.Node | undefined, Binding[]>();
  for (const binding of survey.bindings) {
    stay(binding, general ? { reason: general } : obstacleTo(binding));
    const reason = pinned.get(binding.node) ?? pinned.get(classBehind(binding)!);
    if (reason) stay(binding, { reason });
    for (const { token } of survey.asksOf(binding).filter((ask) => ask.token !== undefined)) {
      append(askers, token, binding);
    }
    append(byClass, classBehind(binding), binding);
  }
  for (const [binding, reason] of outOfReach(survey, loading)) stay(binding, { reason });

  for (const binding of queue) {
    const { spreads = false } = stays.get(binding)!;
    const label = labelOf(binding);
    for (const other of survey.bindingsOf(binding.token)) {
      stay(other, { reason: `another binding of ${label} stays`, spreads });
    }
    const own = classBehind(binding);
    for (const base of own ? lineageOf(survey.sources, own) : []) {
      const reason = base === own ? `${nameOf(own!)} stays under another token` : `its subclass ${nameOf(own!)} stays`;
      for (const other of (base && byClass.get(base)) ?? []) stay(other, { reason });
    }
    for (const other of askers.get(binding.token) ?? []) {
      if (spreads || !isBridged(survey, other, binding)) {
        stay(other, { reason: `it needs ${label}, which stays`, spreads });
      }
    }
  }
  return stays;
}

/** Whether `asker` can move and be given what stays with the old container. Only a class can. */
function isBridged(survey: Survey, asker: Binding, { token, qualifier }: Binding): boolean {
  const isHidden = qualifier !== undefined && survey.asksOf(asker).some((ask) => ask.isMany && ask.token === token);
  return !isHidden && asker.target.kind === 'class' && survey.lookupsIn(asker).every(({ ask }) => ask.token !== token);
}

/**
 * A class that registers itself does so when its file loads, and a component only when the wiring does. So what a test
 * asks for without loading that has to stay.
 */
function outOfReach(survey: Survey, loading: LoadOrder): Map<Binding, string> {
  const found = new Map<Binding, string>();
  if (!survey.dialect.global) return found;
  const handing = handingFiles(survey).map(({ fileName }) => fileName);
  for (const { ask, call } of survey.usesOf('lookup')) {
    const loaded = loading.loadedBy(call.getSourceFile().fileName);
    if (handing.some((path) => loaded.has(path))) continue;
    const reached = new Set(ask.token === undefined ? survey.bindings : survey.bindingsOf(ask.token));
    for (const binding of reached) {
      found.set(
        binding,
        `${placeOf(survey, call)} gets it from the old container, and loads nothing that could hand it over`,
      );
      for (const { token } of survey.asksOf(binding)) survey.bindingsOf(token).forEach((next) => reached.add(next));
    }
  }
  return found;
}
