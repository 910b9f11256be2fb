import type { Graph } from '@graph-spanners/core';

export const MISSED: number = -1;

/** Each vertex's lightest edge to a root, or `MISSED` if no root is its neighbour. */
export function edgesToRoots(graph: Graph, roots: Int32Array): Int32Array {
  const { starts, ends, neighbors, edgeIds, weights } = graph.adjacency;
  const edges = new Int32Array(graph.order).fill(MISSED);
  for (const root of roots) {
    for (let arc = starts[root]; arc < ends[root]; arc++) {
      const known = edges[neighbors[arc]];
      if (known === MISSED || weights[arc] < graph.weights[known]) {
        edges[neighbors[arc]] = edgeIds[arc];
      }
    }
  }
  return edges;
}
