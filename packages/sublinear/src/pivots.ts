import type { Graph } from '@graph-spanners/core';
import { ShortestPaths } from '@graph-spanners/shortest-paths';

/** For each vertex v of an unweighted graph, the way to the level above. */
export interface Pivots {
  /** δ(v, Aᵢ₊₁). Infinity if the level is empty or misses v's component. */
  readonly distance: Float64Array;
  /** pᵢ₊₁(v), the nearest vertex of the level and the lowest of several; -1 if there is none. */
  readonly pivot: Int32Array;
  /** The edge by which a shortest path from v reaches its pivot; -1 if there is none. */
  readonly lastEdge: Int32Array;
}

/** `promoted` is rising, so the search meets each vertex from its lowest pivot first. */
export function pivotsIn(graph: Graph, promoted: Int32Array): Pivots {
  const { reached, distance, parent, parentEdge } = new ShortestPaths(graph).from(promoted);
  const pivot = new Int32Array(graph.order).fill(-1);
  const lastEdge = new Int32Array(graph.order).fill(-1);
  for (const vertex of reached) {
    pivot[vertex] = distance[vertex] === 0 ? vertex : pivot[parent[vertex]];
    lastEdge[vertex] = distance[vertex] <= 1 ? parentEdge[vertex] : lastEdge[parent[vertex]];
  }
  return { distance, pivot, lastEdge };
}
