import { groupByKey } from '../group-by-key';
import { allIds, sortByKey } from '../sort-by-key';
import type { EdgeList } from './edge-list';

/**
 * The edge ids, or a copy of the given ones, in the order in which greedy takes them: by rising
 * weight, then by falling sum of the ends' degrees (in and out), then as they came.
 */
export function greedyOrder(edges: EdgeList, ids: Int32Array = allIds(edges.size)): Int32Array {
  // Backwards, the sums rise.
  const backwards = ids.slice().reverse();
  const sums = new Int32Array(ids.length);
  const largest = sumDegrees(edges, backwards, sums);
  const hubsFirst = groupByKey(backwards, sums, largest + 1).grouped.reverse();
  return edges.minWeight === edges.maxWeight ? hubsFirst : sortByKey(edges.weights, hubsFirst);
}

/** The same order for the built-in sort, which is slower but keeps greedy's bundle small. */
export function byGreedyOrder(edges: EdgeList): (one: number, other: number) => number {
  const { sources, targets, weights, degrees } = edges;
  const sum = (edge: number): number => degrees[sources[edge]] + degrees[targets[edge]];
  return (one, other) => weights[one] - weights[other] || sum(other) - sum(one) || one - other;
}

/** Returns the largest of the sums. */
function sumDegrees(
  { sources, targets, degrees }: EdgeList,
  ids: Int32Array,
  sums: Int32Array,
): number {
  let largest = 0;
  for (let at = 0; at < ids.length; at++) {
    const sum = (sums[at] = degrees[sources[ids[at]]] + degrees[targets[ids[at]]]);
    if (sum > largest) largest = sum;
  }
  return largest;
}
