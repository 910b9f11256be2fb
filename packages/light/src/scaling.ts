import { Graph } from '@graph-spanners/core';
import { spanningTrees } from './spanning-trees';

export interface Scaled {
  /** Each component's minimum spanning tree weighs its number of vertices. */
  readonly graph: Graph;
  /** The input's id of each of its edges. */
  readonly inputEdges: Int32Array;
  /** The input's spanning trees of weight 0. They keep every distance, so `graph` omits them. */
  readonly weightless: Int32Array;
}

/** Section 2 assumes that w(MST) = n, so that the nets' radii run from 1 to n. */
export function scaleComponents(input: Graph): Scaled {
  const trees = spanningTrees(input);
  const componentOf = (edge: number): number => trees.labels[input.sources[edge]];
  const treeWeight = (edge: number): number => trees.weights[componentOf(edge)];

  // An edge that outweighs the whole tree is on no shortest path, and scaling it could overflow.
  const inputEdges = new Int32Array(input.size)
    .map((_, edge) => edge)
    .filter((edge) => treeWeight(edge) > 0 && input.weights[edge] <= treeWeight(edge));
  const weights = new Float64Array(inputEdges.length);
  inputEdges.forEach((edge, at) => {
    weights[at] = (input.weights[edge] / treeWeight(edge)) * trees.orders[componentOf(edge)];
  });
  const graph = Graph.fromArrays({
    order: input.order,
    sources: inputEdges.map((edge) => input.sources[edge]),
    targets: inputEdges.map((edge) => input.targets[edge]),
    weights,
  });
  return { graph, inputEdges, weightless: trees.edges.filter((edge) => treeWeight(edge) === 0) };
}
