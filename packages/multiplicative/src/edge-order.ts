import type { Graph } from '@graph-spanners/core';
import { sortByKey } from '@graph-spanners/shortest-paths';

/** The edge ids by rising weight; among equal weights, by falling sum of the ends' degrees. */
export function lightestFirst(graph: Graph): Int32Array {
  const byHubs = hubsFirst(graph);
  return graph.minWeight === graph.maxWeight ? byHubs : sortByKey(graph.weights, byHubs);
}

/** A counting sort, as the sums are small whole numbers. Ties stay in order of id. */
function hubsFirst({ sources, targets, degrees, size }: Graph): Int32Array {
  const largest = 2 * degrees.reduce((most, degree) => Math.max(most, degree), 0);
  const next = new Int32Array(largest + 2);
  for (let edge = 0; edge < size; edge++) {
    next[largest - degrees[sources[edge]] - degrees[targets[edge]] + 1]++;
  }
  for (let rank = 0; rank < largest; rank++) next[rank + 1] += next[rank];
  const order = new Int32Array(size);
  for (let edge = 0; edge < size; edge++) {
    order[next[largest - degrees[sources[edge]] - degrees[targets[edge]]]++] = edge;
  }
  return order;
}
