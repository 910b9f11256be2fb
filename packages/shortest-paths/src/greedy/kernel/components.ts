// Union-find over the kept edges, with direction ignored.

import { order } from './host';
import { Ints, ints } from './memory';

/** Per vertex: the complement of its parent, or at a root the number of other members. */
const links: Ints = ints(order);
let count: i32 = order;

export function rootOf(vertex: i32): i32 {
  let root = vertex;
  while (links[root] < 0) root = ~links[root];
  if (root !== vertex) links[vertex] = ~root;
  return root;
}

export function join(source: i32, target: i32): void {
  if (count === 1) return;
  const one = rootOf(source);
  const other = rootOf(target);
  if (one === other) return;
  const larger = links[one] >= links[other] ? one : other;
  const smaller = one + other - larger;
  links[larger] += links[smaller] + 1;
  links[smaller] = ~larger;
  count--;
}

export function areApart(source: i32, target: i32): bool {
  return count > 1 && rootOf(source) !== rootOf(target);
}
