import { dependsOnL, type EdgeSet, type Graph, type WorkOptions } from '@graph-spanners/core';
import type { Buyer } from './buyer';
import { CheapestPath } from './cheapest-path';
import { type Needs, needsOf, type Terms } from './limits';
import { type Requests, targetsOf } from './requests';
import { screener, type Shortfall } from './screening';
import { startingBuyers } from './starts';
import { Survey } from './survey';

/** Waves are whole numbers of bit-parallel searches. */
const SMALLEST_WAVE: number = 32;
const LARGEST_WAVE: number = 2048;
/** Before this many sources, a buyer's pace says little about its end. */
const FIRST_VERDICT: number = 256;

/**
 * Edges of `offer` that serve every request within the terms. No one way of buying wins on all
 * graphs, so a few buyers race on the same searches of the input, and the smallest result stands.
 */
export function buyPaths(
  terms: Terms,
  requests: Requests,
  offer: Graph,
  work: WorkOptions,
): EdgeSet {
  const { graph, guarantee } = terms;
  const total = requests.sources.length;
  const report = (done: number): void => work.onProgress?.({ phase: 'buying paths', done, total });
  const market = { graph: offer, survey: new Survey(offer), cheapest: new CheapestPath(offer) };
  const trackHeaviest = dependsOnL(guarantee);
  const exact =
    offer === graph && !trackHeaviest ? market.survey : new Survey(graph, trackHeaviest);
  const allNeeds = (group: number): Needs => {
    const source = requests.sources[group];
    const { paths, found } = exact.from(source, targetsOf(requests, group));
    return needsOf(terms, paths, source, found);
  };
  const screen = screener(terms, requests, work.jobRunner, report);

  let buyers = startingBuyers(terms, requests, market, exact, work);
  let screens = false;
  for (let first = 0, end; first < total; first = end) {
    end = Math.min(first + waveSize(first), total);
    const kept = buyers.map((buyer) => buyer.kept);
    const sizesBefore = kept.map(({ size }) => size);
    let sourcesThatBought = 0;
    for (const { group, atFault, needs } of screens
      ? screen(kept, first, end)
      : wholeWave(first, end)) {
      const keepAlive = (): void => report(screens ? end - 1 : group);
      keepAlive();
      const toMeet = needs ?? allNeeds(group);
      const bought = buyers.map(
        (buyer, at) => (atFault & (1 << at)) !== 0 && buyer.meet(toMeet, keepAlive),
      );
      if (bought.includes(true)) sourcesThatBought++;
    }
    // A screened source that buys whole routes is searched twice, so screening must clear most.
    screens = requests.type === 'all' || 2 * sourcesThatBought < end - first;
    if (end >= FIRST_VERDICT) {
      // Purchases thin out about as 1/rank, whose sum is a logarithm. Twice that is seldom passed.
      buyers = stillInRace(
        buyers,
        sizesBefore,
        (2 * Math.log(total / end)) / Math.log(end / first),
      );
    }
  }
  return buyers.reduce((best, next) => (next.kept.size < best.kept.size ? next : best)).kept;
}

/** Waves grow, as ever fewer sources buy. They never depend on the number of threads. */
function waveSize(done: number): number {
  const size = SMALLEST_WAVE * Math.floor(done / SMALLEST_WAVE / 3);
  return Math.min(Math.max(size, SMALLEST_WAVE), LARGEST_WAVE);
}

function wholeWave(first: number, end: number): Shortfall[] {
  return Array.from({ length: end - first }, (_, at) => ({ group: first + at, atFault: ~0 }));
}

/** Drops those that have as many edges already as another will after `waves` more like the last. */
function stillInRace(buyers: Buyer[], sizesBefore: number[], waves: number): Buyer[] {
  const forecasts = buyers.map(({ kept }, at) => kept.size + (kept.size - sizesBefore[at]) * waves);
  const leader = forecasts.indexOf(Math.min(...forecasts));
  return buyers.filter(({ kept }, at) => at === leader || kept.size < forecasts[leader]);
}
