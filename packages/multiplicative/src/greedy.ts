import {
  checkGraph,
  type Construction,
  type ConstructionOptions,
  DEFAULT_STRETCH,
  EdgeSet,
  type Graph,
  linear,
  settingsOf,
  type Subgraph,
  subgraphOf,
  type VertexKey,
} from '@graph-spanners/core';
import { Candidates } from './candidates';
import { Detours } from './detours';

export interface GreedyOptions extends ConstructionOptions {
  /** Each distance may grow by this factor: any real number from 1. Default 3. */
  readonly stretch?: number;
}

/**
 * The greedy spanner of Althöfer et al. (1993): takes the edges from light to heavy, and keeps one
 * only if those kept before leave no detour within the stretch. Among equal weights it takes first
 * the edges whose ends have the largest sum of degrees, so that detours can run through hubs.
 */
export function greedy<Key extends VertexKey>(
  graph: Graph<Key>,
  options: GreedyOptions = {},
): Subgraph<Key> {
  // Not `startRun`, whose code for subsets and pairs would take greedy's bundle past 10 kB.
  checkGraph('greedy', graph);
  const { stretch } = settingsOf(greedyConstruction, options);
  const kept = new EdgeSet(graph);
  const detours = new Detours(graph, stretch);
  const candidates = new Candidates(detours, options);

  for (let edge = candidates.next(); edge >= 0; edge = candidates.next()) {
    if (detours.spans(edge)) continue;
    detours.add(edge);
    kept.add(edge);
  }
  return subgraphOf(graph, kept.ids(), {
    algorithm: 'greedy',
    guarantee: linear({ stretch }),
    covers: 'all',
    certainty: 'by-construction',
    seed: null,
    parameters: { stretch },
    warnings: [],
  });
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
