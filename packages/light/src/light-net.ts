import {
  atMost,
  type Construction,
  type ConstructionOptions,
  EdgeSet,
  type Graph,
  type Job,
  linear,
  startRun,
  type Subgraph,
  type VertexKey,
} from '@graph-spanners/core';
import { greedyNet } from '@graph-spanners/samplers';
import { ShallowLightTrees } from '@graph-spanners/shortest-paths';
import { keepEdges, newEdgesOfPart, type SourcesInput } from './edge-job';
import { EPSILON, epsilonFor } from './epsilon';
import { spanningTrees } from './spanning-trees';

export interface LightNetOptions extends ConstructionOptions {
  /** Each distance d becomes at most (1 + `epsilon`)·(d + 2W). Default 0.1. */
  readonly epsilon?: number;
}

/**
 * A (1 + ε, 2(1 + ε)W)-spanner. If W ≥ w(MST)/√n, it has O(n^(3/2)) edges and lightness O(√n/ε).
 * Gitlitz, Neiman and Spence, "Lightweight Near-Additive Spanners" (2024), Theorem 3.
 */
export function lightNet<Key extends VertexKey>(
  graph: Graph<Key>,
  options: LightNetOptions = {},
): Subgraph<Key> {
  const run = startRun(lightNetConstruction, graph, options);
  const kept = new EdgeSet(graph);

  // Any pair can go through the net point near one of its ends, for a detour of at most 2W. The
  // paper's radius is w(MST)/√n, which gives that only if W is as large.
  const net = greedyNet(graph, graph.maxWeight);
  keepEdges(kept, netTreesJob, { graph, sources: net, epsilon: run.settings.epsilon }, run);

  return run.subgraph(kept, { parameters: { netSize: net.length }, warnings: sizeWarnings(graph) });
}

export const netTreesJob: Job<SourcesInput & { readonly epsilon: number }, Int32Array> = {
  name: 'shallow-light trees',
  prepare(input) {
    const trees = new ShallowLightTrees(input.graph, input.epsilon);
    return newEdgesOfPart(input, (root) => trees.from(root));
  },
};

/** By Lemma 3, a component has at most 2·w(MST)/W net points, and the bounds need O(√n). */
function sizeWarnings(graph: Graph): string[] {
  const heaviestTree = spanningTrees(graph).weights.reduce((a, b) => Math.max(a, b), 0);
  const needed = heaviestTree / Math.sqrt(graph.order);
  if (graph.size === 0 || atMost(needed, graph.maxWeight)) return [];
  const [has, needs] = [graph.maxWeight, needed].map((weight) => Number(weight.toPrecision(6)));
  return [
    `The size and lightness bounds of light-net do not apply: the heaviest edge weighs ${has}, ` +
      `and they need at least ${needs}, the minimum spanning tree's weight over √n. ` +
      'The distance bound still holds. For a smaller result, try greedy or path-buying.',
  ];
}

export const lightNetConstruction: Construction<LightNetOptions, 'light-net'> = {
  id: 'light-net',
  summary: 'Stretch 1 + ε plus about 2W, from a shallow-light tree at each point of a net',
  citation: 'Gitlitz, Neiman and Spence, "Lightweight Near-Additive Spanners" (2024), Theorem 3',
  kind: 'subgraph',
  randomized: false,
  accepts: { weighted: true, covers: ['all'] },
  options: { epsilon: EPSILON },
  size: 'O(n^(3/2)) and lightness O(√n/ε), if W ≥ w(MST)/√n',
  time: 'Õ(m·√n), if W ≥ w(MST)/√n',
  searchesEverySource: true,
  guarantee: ({ epsilon }) => linear({ stretch: 1 + epsilon, W: 2 * (1 + epsilon) }),
  optionsFor: ({ stretch, W }) => ({ epsilon: epsilonFor({ stretch: Math.min(stretch, W / 2) }) }),
  build: lightNet,
};
