import { EdgeSet, type Graph, type WorkOptions } from '@graph-spanners/core';
import { BoundedSearch } from '@graph-spanners/shortest-paths';
import { byUsefulness } from './edge-order';
import { pathLimit, type Terms } from './limits';

/** Decides on candidate edges, in their order. */
export interface Judge {
  /** Deletes the candidate of this turn, unless some pair needs it. Calls `report` as it works. */
  tryRemove(turn: number, report: () => void): boolean;
}

/**
 * The edges of `pool` that stay when each in turn, the least useful first, goes if it can. One pass
 * is enough, as an edge that is needed is still needed among fewer. `terminals` are the ends of the
 * covered pairs, and are left out for all pairs.
 */
export function removeSpareEdges(
  terms: Terms,
  pool: Graph,
  terminals: Iterable<number> | undefined,
  judgeOf: (kept: EdgeSet, candidates: Int32Array) => Judge,
  { onProgress }: WorkOptions,
): EdgeSet {
  const { sources, targets, weights, minWeight } = pool;
  const edges = byUsefulness(pool).reverse();
  const kept = new EdgeSet(pool, edges);
  const search = new BoundedSearch({ ...kept.adjacency, minWeight });
  const isTerminal = new Uint8Array(pool.order).fill(terminals ? 0 : 1);
  for (const vertex of terminals ?? []) isTerminal[vertex] = 1;

  // Between all pairs, most edges are needed by their own ends, and a small search shows it.
  const endsNeed = (edge: number): boolean => {
    if (terminals) return false;
    const limit = pathLimit(terms, weights[edge], weights[edge]);
    kept.delete(edge);
    const length = search.lengthWithin(sources[edge], targets[edge], limit);
    kept.add(edge);
    return length > limit;
  };
  const candidates = edges.filter((edge, done) => {
    if (done % 64 === 0) onProgress?.({ phase: 'finding detours', done, total: edges.length });
    return !endsNeed(edge);
  });
  if (candidates.length === 0) return kept;

  const judge = judgeOf(kept, candidates);
  const needed = new Uint8Array(pool.size);
  candidates.forEach((edge, turn) => {
    const report = (): void =>
      onProgress?.({ phase: 'pruning', done: turn, total: candidates.length });
    report();
    if (needed[edge] === 1 || endsNeed(edge) || judge.tryRemove(turn, report)) return;
    for (const link of chainOf(kept, edge, isTerminal)) needed[link] = 1;
  });
  return kept;
}

/** The edges that follow on from one through vertices with no other use. A route takes all or none. */
function* chainOf(
  { graph, adjacency }: EdgeSet,
  edge: number,
  isTerminal: Uint8Array,
): Generator<number> {
  const { starts, ends, edgeIds } = adjacency;
  for (let vertex of [graph.sources[edge], graph.targets[edge]]) {
    for (let link = edge; isTerminal[vertex] === 0 && ends[vertex] - starts[vertex] === 2;) {
      link = edgeIds[starts[vertex]] + edgeIds[starts[vertex] + 1] - link;
      vertex = graph.sources[link] + graph.targets[link] - vertex;
      yield link;
    }
  }
}
