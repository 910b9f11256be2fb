// The greedy rule of Althöfer, Das, Dobkin, Joseph and Soares (1993):
//
//   for each edge (u, v), from light to heavy:
//     keep it, unless those kept before join u to v within the limit for its weight
//
// The result here is exactly that. Distances only fall as edges are kept, so an edge that has a
// detour now may be dropped before its turn. The shortcuts are:
//
// - withGreedyForest: in a sparse graph, starts from the spanning forest that greedy would keep.
// - UndecidedEdges: sorts only a batch at a time, as most edges are dropped before their turn.
// - Detours: asks TwoHops, then union-find, and only then EdgeSearches, from both ends.
// - BulkFilter: drops many spanned edges at once, by Landmarks, NearbyDetours and SharedSearches.
// - Candidates: runs that filter whenever single searches have cost as much as it would, and in a
//   large graph screens each batch in order of id first, which suits the cache.

import type { EdgeSet, WorkOptions } from '@graph-spanners/core';
import { Candidates } from './candidates';
import { Detours } from './detours';
import type { DetourLimit, EdgeList } from './edge-list';
import { withGreedyForest } from './greedy-forest';
import { greedyOrder } from './greedy-order';
import { suitsTwoHops } from './two-hops';

/**
 * Finding the forest first costs a few passes over all edges, and saves sorting its own. It pays on
 * `sparse-weighted`, with 10 edges for each vertex, and not on `roadmap`, with 20.
 */
const SPARSE_EDGES_PER_VERTEX: number = 16;

export interface GreedyEdgesOptions extends WorkOptions {
  /** The name under which progress is reported. Default 'greedy'. */
  readonly phase?: string;
  /**
   * Stops early, with the heavier edges undecided, once the searches have read this many arcs. Each
   * edge then gets its own search, so that the result does not depend on how shortcuts are tuned.
   */
  readonly allowance?: number;
}

/** Adds to `kept` the edges that the greedy rule keeps, in `greedyOrder`. */
export function addGreedyEdges(
  kept: EdgeSet,
  limitFor: DetourLimit,
  options: GreedyEdgesOptions = {},
): void {
  const ids = greedyEdges(kept.graph, kept.ids(), limitFor, options);
  kept.addAll(greedyOrder(kept.graph, ids.sort()));
}

/** The ids of `kept`, which must rise, and of the edges that the greedy rule adds, in no order. */
export function greedyEdges(
  edges: EdgeList,
  kept: Int32Array,
  limitFor: DetourLimit,
  options: GreedyEdgesOptions = {},
): Int32Array {
  const { allowance = Infinity, onProgress, phase = 'greedy' } = options;
  const shortcuts = allowance === Infinity;
  const start =
    shortcuts && forestPays(edges)
      ? withGreedyForest(edges, kept, () => onProgress?.({ phase, done: 0, total: edges.size }))
      : kept;
  const detours = new Detours(edges, start, limitFor, shortcuts);
  const candidates = new Candidates(detours, start, options);
  if (kept.length > 0) candidates.filterFirst();
  for (let next; detours.searches.work < allowance && (next = candidates.next());) {
    detours.addUnspanned(next, allowance);
  }
  return detours.keptIds;
}

/** The ids, in no order, of the other edges to which the rising ids of `kept` offer no detour. */
export function unspannedEdges(
  edges: EdgeList,
  kept: Int32Array,
  limitFor: DetourLimit,
  options: WorkOptions = {},
): Int32Array {
  const detours = new Detours(edges, kept, limitFor, true);
  const candidates = new Candidates(detours, kept, options);
  candidates.filterFirst();
  const unspanned: number[] = [];
  for (let next; (next = candidates.next());) {
    for (const edge of next) if (!detours.spans(edge)) unspanned.push(edge);
  }
  return Int32Array.from(unspanned);
}

/** With equal weights there is little to sort, and the edges come in nearly the order of ids. */
function forestPays(edges: EdgeList): boolean {
  return (
    edges.minWeight < edges.maxWeight &&
    edges.size < SPARSE_EDGES_PER_VERTEX * edges.order &&
    !suitsTwoHops(edges)
  );
}
