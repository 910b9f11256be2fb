import { dependsOnL, type WorkOptions } from '@graph-spanners/core';
import { limitOf, pathLimit, type Terms } from './limits';
import { type Requests, targetsOf } from './requests';
import { Survey } from './survey';

/** Pairs one by one, each with the longest that its route may be. */
export interface ListedPairs {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly limits: Float64Array;
}

/** A pure stretch holds for all pairs exactly if it does for the ends of every edge. */
export function edgesAsPairs(terms: Terms): ListedPairs {
  const { sources, targets, weights } = terms.graph;
  return { sources, targets, limits: weights.map((weight) => pathLimit(terms, weight, weight)) };
}

/** The requests of a demand that lists its pairs. */
export function requestsAsPairs(terms: Terms, requests: Requests, work: WorkOptions): ListedPairs {
  const { starts, ends, targets } = requests;
  const survey = new Survey(terms.graph, dependsOnL(terms.guarantee));
  const sources = new Int32Array(targets.length);
  const limits = new Float64Array(targets.length);
  requests.sources.forEach((source, group, { length }) => {
    work.onProgress?.({ phase: 'measuring pairs', done: group, total: length });
    const { paths } = survey.from(source, targetsOf(requests, group));
    for (let pair = starts[group]; pair < ends[group]; pair++) {
      sources[pair] = source;
      limits[pair] = limitOf(terms, paths, targets[pair]);
    }
  });
  return { sources, targets, limits };
}
