import { type Edge, Graph, type VertexKey } from '@graph-spanners/core';

/** A graph, or its edges. */
export type GraphInput<Key extends VertexKey = VertexKey> = Graph<Key> | readonly Edge<Key>[];

export function graphOf<Key extends VertexKey>(input: GraphInput<Key>): Graph<Key> {
  return input instanceof Graph ? (input as Graph<Key>) : Graph.fromEdges(input as Edge<Key>[]);
}
