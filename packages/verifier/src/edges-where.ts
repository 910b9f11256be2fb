import type { Graph } from '@graph-spanners/core';

/** The ids of the edges that pass the test. */
export function edgesWhere(graph: Graph, test: (edge: number) => boolean): Int32Array {
  const ids = new Int32Array(graph.size);
  let count = 0;
  for (let edge = 0; edge < graph.size; edge++) if (test(edge)) ids[count++] = edge;
  return ids.subarray(0, count);
}
