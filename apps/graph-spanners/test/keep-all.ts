import {
  type Construction,
  type ConstructionOptions,
  EdgeSet,
  linear,
  startRun,
} from '@graph-spanners/core';

interface KeepAllOptions extends ConstructionOptions {
  readonly label?: number;
}

/** A construction from outside the project. */
export const keepAll: Construction<KeepAllOptions> = {
  id: 'keep-all',
  summary: 'Keeps every edge',
  citation: 'none',
  kind: 'subgraph',
  randomized: false,
  accepts: { weighted: true, covers: ['all'] },
  options: { label: { description: 'Only reported', type: 'integer', default: 0 } },
  size: 'm',
  time: 'O(m)',
  guarantee: () => linear({}),
  build: (graph, options) =>
    startRun(keepAll, graph, options).subgraph(new EdgeSet(graph, graph.weights.keys())),
};
