import {
  type Adjacency,
  type Graph,
  type Job,
  runJob,
  type WorkOptions,
} from '@graph-spanners/core';
import { MissingEdgePaths } from '@graph-spanners/shortest-paths';

export interface VertexPair {
  readonly source: number;
  readonly target: number;
}

/** A pair's shortest path; of several, one that misses fewest edges. */
export interface PairPath extends VertexPair {
  readonly distance: number;
  /** The number of missing edges. */
  readonly missing: number;
  /** The first and the last ℓ of them. */
  readonly ends: readonly number[];
}

interface PairSearches {
  readonly graph: Graph;
  readonly present: Adjacency;
  /** ℓ. */
  readonly missingLimit: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  /** Where each run of pairs with one source starts, and where the last ends. */
  readonly runs: Int32Array;
}

/** With fewer pairs at a source, a search from both ends of each beats one search for them all. */
const FEWEST_TO_SHARE: number = 4;

/** Each pair's path, in the same order. Pairs with one source should be next to each other. */
export function pairPaths(
  setting: Pick<PairSearches, 'graph' | 'present' | 'missingLimit'>,
  pairs: readonly VertexPair[],
  work: WorkOptions,
): PairPath[] {
  const sources = Int32Array.from(pairs, ({ source }) => source);
  const targets = Int32Array.from(pairs, ({ target }) => target);
  const firsts = [...sources.keys()].filter((at) => at === 0 || sources[at] !== sources[at - 1]);
  const runs = Int32Array.from([...firsts, pairs.length]);
  // Built before the threads start, so that they share it.
  void setting.graph.adjacency;
  return runJob(pairPathsJob, { ...setting, sources, targets, runs }, firsts.length, work).flat();
}

export const pairPathsJob: Job<PairSearches, PairPath[]> = {
  name: 'paths of pairs',
  prepare({ graph, present, missingLimit, sources, targets, runs }) {
    const paths = new MissingEdgePaths(graph, present);
    return (part) => {
      const source = sources[runs[part]];
      const partners = targets.subarray(runs[part], runs[part + 1]);
      const shared = partners.length >= FEWEST_TO_SHARE;
      if (shared) paths.reweighted(source, partners);
      return Array.from(partners, (target) => {
        const { distance, missingEdges: ends } = shared
          ? { distance: paths.distance[target], missingEdges: paths.missingEdgesTo(target) }
          : paths.between(source, target);
        const missing = ends.length;
        ends.splice(missingLimit, missing - 2 * missingLimit);
        return { source, target, distance, missing, ends };
      });
    };
  },
};
