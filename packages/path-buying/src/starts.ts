import type { WorkOptions } from '@graph-spanners/core';
import { Buyer, type Market } from './buyer';
import { buyCentralTree } from './central-tree';
import type { Terms } from './limits';
import { buyNearPairs } from './near-pairs';
import type { Requests } from './requests';
import { buyShortEdges } from './short-edges';
import type { Survey } from './survey';

/**
 * The buyers of a race, each with its first edges. Short pairs first wins on geometric graphs, a
 * central tree where the budget is generous, and popular edges on dense graphs with a tight one.
 */
export function startingBuyers(
  terms: Terms,
  requests: Requests,
  market: Market,
  exact: Survey,
  work: WorkOptions,
): Buyer[] {
  const { type, sources } = requests;
  if (type === 'pairs' || sources.length === 0) return [new Buyer(market, 'route')];

  const taste = type === 'all' ? 'direct' : 'route';
  const [local, central] = [new Buyer(market, taste), new Buyer(market, taste)];
  buyCentralTree(market, requests, central, work);
  if (type === 'subset') {
    buyNearPairs(terms, requests, exact, local, work);
    return [local, central];
  }
  // On a dense graph this start would otherwise take longer than the searches that follow it.
  buyShortEdges(terms, local.kept, work, (sources.length * terms.graph.size) / 8);
  return [local, central, new Buyer(market, 'popular')];
}
