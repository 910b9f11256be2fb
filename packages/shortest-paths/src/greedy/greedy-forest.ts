import { DisjointSets } from '@graph-spanners/core';
import { allIds } from '../sort-by-key';
import type { EdgeList } from './edge-list';
import { degreeSum } from './greedy-order';
import { inSlices } from './in-slices';

/**
 * The rising ids of `kept` and of the edges that join two components when greedy comes to them: the
 * least spanning forest in greedy's order, with direction ignored. Greedy keeps them all. Until its
 * turn each is a bridge, and lies on no detour, so they may all be kept from the start.
 *
 * Borůvka's algorithm finds them with no sorting, and reads the edges as they lie in memory.
 */
export function withGreedyForest(
  edges: EdgeList,
  kept: Int32Array,
  onRound: () => void,
): Int32Array {
  const { order, sources, targets, weights } = edges;
  const members = new Uint8Array(edges.size);
  const components = new DisjointSets(order);
  /** Per vertex: the root of its component. */
  const roots = allIds(order);
  /** Per root: the first edge in greedy's order that leaves the component, and its weight. */
  const firstEdges = new Int32Array(order);
  const firstWeights = new Float64Array(order).fill(Infinity);
  /** The edges that may still join two components, rising. */
  const crossing = allIds(edges.size);
  let size = 0;

  function addAll(ids: Int32Array): void {
    for (let at = 0; at < ids.length; at++) {
      const edge = ids[at];
      size += 1 - members[edge];
      members[edge] = 1;
      components.union(sources[edge], targets[edge]);
    }
    if (ids.length > 0) findRoots();
  }

  function findRoots(): void {
    for (let vertex = 0; vertex < order; vertex++) roots[vertex] = components.find(roots[vertex]);
  }

  function findFirstEdges(start: number, end: number, left: number): number {
    for (let at = start; at < end; at++) {
      const edge = crossing[at];
      const one = roots[sources[edge]];
      const other = roots[targets[edge]];
      if (one === other) continue;
      crossing[left++] = edge;
      if (weights[edge] <= firstWeights[one]) offer(one, edge);
      if (weights[edge] <= firstWeights[other]) offer(other, edge);
    }
    return left;
  }

  function offer(root: number, edge: number): void {
    const ties = weights[edge] === firstWeights[root];
    if (ties && degreeSum(edges, edge) <= degreeSum(edges, firstEdges[root])) return;
    firstWeights[root] = weights[edge];
    firstEdges[root] = edge;
  }

  function takeFirstEdges(): Int32Array {
    let count = 0;
    for (let root = 0; root < order; root++) {
      if (firstWeights[root] === Infinity) continue;
      firstWeights[root] = Infinity;
      firstEdges[count++] = firstEdges[root];
    }
    return firstEdges.subarray(0, count);
  }

  addAll(kept);
  for (let left = edges.size; left > 0; onRound()) {
    left = inSlices(left, findFirstEdges);
    addAll(takeFirstEdges());
  }
  return idsOf(members, size);
}

function idsOf(members: Uint8Array, size: number): Int32Array {
  const ids = new Int32Array(size);
  for (let edge = 0, at = 0; at < size; at += members[edge++]) ids[at] = edge;
  return ids;
}
