import { sharedFloat64, sharedInt32 } from './shared-memory';

/** Compressed sparse rows: vertex `v` owns the arcs from `starts[v]` up to `ends[v]`. */
export interface Adjacency {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Per arc: the vertex that it leads to, the edge that it belongs to, and that edge's weight. */
  readonly neighbors: Int32Array;
  readonly edgeIds: Int32Array;
  readonly weights: Float64Array;
}

/** Per edge id: its two ends and its weight. */
export interface EdgeArrays {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

/** Empty rows with room for `degrees[v]` arcs each. */
export function emptyAdjacency(degrees: Int32Array): Adjacency {
  const starts = sharedInt32(degrees.length);
  const ends = sharedInt32(degrees.length);
  let arcs = 0;
  for (let vertex = 0; vertex < degrees.length; vertex++) {
    starts[vertex] = ends[vertex] = arcs;
    arcs += degrees[vertex];
  }
  return {
    starts,
    ends,
    neighbors: sharedInt32(arcs),
    edgeIds: sharedInt32(arcs),
    weights: sharedFloat64(arcs),
  };
}

/** Appends an edge to the rows of both its ends. */
export function link(rows: Adjacency, edges: EdgeArrays, edge: number): void {
  const source = edges.sources[edge];
  const target = edges.targets[edge];
  const forward = rows.ends[source]++;
  const backward = rows.ends[target]++;
  rows.neighbors[forward] = target;
  rows.neighbors[backward] = source;
  rows.edgeIds[forward] = rows.edgeIds[backward] = edge;
  rows.weights[forward] = rows.weights[backward] = edges.weights[edge];
}

/** Takes an edge out of one vertex's row; the row's last arc fills the gap. */
export function unlink(rows: Adjacency, vertex: number, edge: number): void {
  const arc = rows.edgeIds.indexOf(edge, rows.starts[vertex]);
  const last = --rows.ends[vertex];
  rows.neighbors[arc] = rows.neighbors[last];
  rows.edgeIds[arc] = rows.edgeIds[last];
  rows.weights[arc] = rows.weights[last];
}
