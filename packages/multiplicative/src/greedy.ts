import {
  type Construction,
  type ConstructionOptions,
  DEFAULT_STRETCH,
  EdgeSet,
  type Graph,
  linear,
  startRun,
  type Subgraph,
  type VertexKey,
  withRounding,
} from '@graph-spanners/core';
import { BoundedSearch, DisjointSets } from '@graph-spanners/shortest-paths';
import { lightestFirst } from './edge-order';

export interface GreedyOptions extends ConstructionOptions {
  /** Each distance may grow by this factor: any real number from 1. Default 3. */
  readonly stretch?: number;
}

export function greedy<Key extends VertexKey>(
  graph: Graph<Key>,
  options: GreedyOptions = {},
): Subgraph<Key> {
  const run = startRun(greedyConstruction, graph, options);
  const { sources, targets, weights } = graph;
  const kept = new EdgeSet(graph);
  const parts = new DisjointSets(graph.order);
  const search = new BoundedSearch({ ...kept.adjacency, sorted: true });
  lightestFirst(graph).forEach((edge, done) => {
    if (done % 1024 === 0) run.onProgress?.({ phase: 'greedy', done, total: graph.size });
    const limit = withRounding(run.settings.stretch * weights[edge]);
    if (
      parts.union(sources[edge], targets[edge]) ||
      search.lengthWithin(sources[edge], targets[edge], limit) > limit
    )
      kept.add(edge);
  });
  return run.subgraph(kept);
}

export const greedyConstruction: Construction<GreedyOptions, 'greedy'> = {
  id: 'greedy',
  summary: 'Keeps an edge only if the lighter ones leave no detour within the stretch',
  citation:
    'Althöfer, Das, Dobkin, Joseph and Soares, "On Sparse Spanners of Weighted Graphs" (1993)',
  kind: 'subgraph',
  randomized: false,
  accepts: { weighted: true, covers: ['all'] },
  options: {
    stretch: {
      description: 'The factor by which a distance may grow',
      type: 'number',
      default: DEFAULT_STRETCH,
      min: 1,
    },
  },
  size: 'O(n^(1+1/k)) for stretch 2k−1',
  time: 'O(m·n^(1+1/k)) at worst',
  guarantee: ({ stretch }) => linear({ stretch }),
  optionsFor: ({ stretch }) => ({ stretch }),
  build: greedy,
};
