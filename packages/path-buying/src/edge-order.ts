import type { Graph } from '@graph-spanners/core';
import { sortByKey } from '@graph-spanners/shortest-paths';

/** The edge ids from the most useful to the least: light before heavy, then hubs first. */
export function byUsefulness({ order, sources, targets, weights, degrees }: Graph): Int32Array {
  const obscurity = weights.map(
    (_, edge) => 2 * order - degrees[sources[edge]] - degrees[targets[edge]],
  );
  return sortByKey(weights, sortByKey(obscurity));
}

/** The graph, or the given edges of it, with its rows from light to heavy, as some searches need. */
export function risingByWeight(graph: Graph, edgeIds?: Int32Array): Graph {
  const sorted =
    graph.unitWeights && !edgeIds ? graph : graph.subgraph(sortByKey(graph.weights, edgeIds));
  // Built here, so that threads share the rows and do not each build their own.
  void sorted.adjacency;
  return sorted;
}
