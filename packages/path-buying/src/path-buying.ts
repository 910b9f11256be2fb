import {
  allowedDistance,
  type Budget,
  budgetGuarantee,
  type Construction,
  type ConstructionOptions,
  type DemandOptions,
  dependsOnL,
  EdgeSet,
  type Graph,
  linear,
  startRun,
  type Subgraph,
  type VertexKey,
  withRounding,
} from '@graph-spanners/core';
import { FallingDistances, ShortestPaths } from '@graph-spanners/shortest-paths';
import { requestsOf } from './requests';

export interface PathBuyingOptions extends ConstructionOptions, DemandOptions, Budget {}

/** A small subgraph that meets any budget. With no error allowed, a distance preserver. */
export function pathBuying<Key extends VertexKey>(
  graph: Graph<Key>,
  options: PathBuyingOptions = {},
): Subgraph<Key> {
  const run = startRun(pathBuyingConstruction, graph, options);
  const { sources, targetsOf } = requestsOf(graph, run.demand);
  const kept = new EdgeSet(graph);
  const trackHeaviest = dependsOnL(run.guarantee);
  const exact = new ShortestPaths(graph, { trackHeaviest });
  const current = new FallingDistances(kept);
  const wantedBy = new Int32Array(graph.order).fill(-1);
  sources.forEach((source, rank) => {
    run.onProgress?.({ phase: 'buying paths', done: rank, total: sources.length });
    for (const target of targetsOf(rank)) wantedBy[target] = source;
    const { distance, heaviest, parent, parentEdge, reached } = exact.from(source);
    current.from(source);
    for (const target of reached) {
      if (wantedBy[target] !== source) continue;
      const L = trackHeaviest ? heaviest[target] : 0;
      const limit = withRounding(
        allowedDistance(run.guarantee, distance[target], graph.maxWeight, L),
      );
      for (let at = target; at !== source && current.distance[target] > limit; at = parent[at]) {
        current.add(parentEdge[at]);
      }
    }
  });
  return run.subgraph(kept);
}

export const pathBuyingConstruction: Construction<PathBuyingOptions, 'path-buying'> = {
  id: 'path-buying',
  summary: 'Meets any budget, on any pairs, by adding edges only where a pair is over it.',
  citation: 'A heuristic of this library',
  kind: 'subgraph',
  randomized: false,
  accepts: { weighted: true, covers: ['all', 'subset', 'pairs'] },
  options: {
    stretch: {
      description: 'The factor by which a distance may grow',
      type: 'number',
      default: 1,
      min: 1,
    },
    additive: {
      description: 'The length by which a distance may grow besides',
      type: 'additive',
      default: 0,
    },
  },
  size: 'no bound claimed',
  time: 'O(m + n log n) for each source, and the updates after each purchase',
  guarantee: (budget) => budgetGuarantee(budget) ?? linear({}),
  optionsFor: ({ stretch, additive, W, L }) => ({
    stretch,
    additive: W > 0 ? `${W}W` : L > 0 ? `${L}L` : additive,
  }),
  build: pathBuying,
};
