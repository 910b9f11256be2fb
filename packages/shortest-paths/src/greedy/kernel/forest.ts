// The edges that join two components when greedy comes to them are the least spanning forest in
// greedy's order, with direction ignored. Greedy keeps them all. Until its turn each is a bridge, and
// lies on no detour, so they may all be kept from the start.
//
// Borůvka's algorithm finds them with no sorting, and reads the edges as they lie in memory. A round
// is the three passes here; the last round finds no crossing edge.

import { rootOf } from './components';
import { degreeSum, ids, sources, targets, weightOf } from './edges';
import { order } from './host';
import { keep } from './kept-edges';
import { Ints, ints } from './memory';
import { FORWARD, sideOf } from './rows';
import { countWork } from './work';

const roots: Ints = ints(order);
/**
 * Per root: the first edge in greedy's order that leaves the component. Its weight is held as the
 * root's length, which no search needs yet.
 */
const firstEdges: Ints = ints(order);

export function findRoots(start: i32, end: i32): void {
  for (let vertex = start; vertex < end; vertex++) roots[vertex] = rootOf(vertex);
}

/** A pass over rising ids, which drops the edges within one component. */
export function findFirstEdges(start: i32, end: i32, left: i32): i32 {
  for (let at = start; at < end; at++) {
    const edge = ids[at];
    const one = roots[sources[edge]];
    const other = roots[targets[edge]];
    if (one === other) continue;
    const weight = weightOf(edge);
    ids[left++] = edge;
    if (weight <= sideOf(one, FORWARD).length) offer(one, edge);
    if (weight <= sideOf(other, FORWARD).length) offer(other, edge);
  }
  countWork((end - start) >> 1);
  return left;
}

export function keepFirstEdges(start: i32, end: i32): void {
  for (let vertex = start; vertex < end; vertex++) {
    const side = sideOf(vertex, FORWARD);
    if (roots[vertex] !== vertex || side.length === Infinity) continue;
    side.length = Infinity;
    keep(firstEdges[vertex]);
  }
}

function offer(root: i32, edge: i32): void {
  const side = sideOf(root, FORWARD);
  if (weightOf(edge) === side.length && degreeSum(edge) <= degreeSum(firstEdges[root])) return;
  side.length = weightOf(edge);
  firstEdges[root] = edge;
}
