import { type Demand, type Graph, sharedInt32 } from '@graph-spanners/core';

/**
 * Covered pairs by source: `sources[i]` is paired with the `targets` from `starts[i]` up to
 * `ends[i]`. Both rise with `i`, and ranges may overlap, so all pairs take linear memory.
 */
export interface PairGroups {
  readonly sources: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly targets: Int32Array;
}

export function groupPairs(graph: Graph, demand: Demand): PairGroups {
  if (demand.type === 'pairs') return groupListed(graph.order, demand.sources, demand.targets);
  const { degrees } = graph;
  const covered = demand.type === 'all' ? degrees.map((_, vertex) => vertex) : demand.vertices;
  return groupAmong(covered.filter((vertex) => degrees[vertex] > 0));
}

/** Pairs each vertex with all that follow it. */
function groupAmong(vertices: Int32Array): PairGroups {
  const targets = sharedInt32(vertices.length);
  targets.set(vertices);
  const sources = targets.subarray(0, -1);
  const starts = sharedInt32(sources.length);
  for (let group = 0; group < starts.length; group++) starts[group] = group + 1;
  return { sources, starts, ends: sharedInt32(sources.length).fill(targets.length), targets };
}

/** Gives each pair to the end that is in more pairs, so that a depot needs one search. */
function groupListed(order: number, firsts: Int32Array, seconds: Int32Array): PairGroups {
  const uses = new Int32Array(order);
  for (const ends of [firsts, seconds]) for (const vertex of ends) uses[vertex]++;
  const owners = firsts.map((first, at) =>
    uses[first] >= uses[seconds[at]] ? first : seconds[at],
  );
  const owned = new Int32Array(order);
  for (const owner of owners) owned[owner]++;

  const count = owned.reduce((sum, pairs) => sum + Math.sign(pairs), 0);
  const [sources, starts, ends] = [sharedInt32(count), sharedInt32(count), sharedInt32(count)];
  const groupOf = new Int32Array(order);
  for (let vertex = 0, group = 0, start = 0; vertex < order; start += owned[vertex++]) {
    if (owned[vertex] === 0) continue;
    sources[group] = vertex;
    starts[group] = ends[group] = start;
    groupOf[vertex] = group++;
  }
  const targets = sharedInt32(owners.length);
  owners.forEach(
    (owner, at) => (targets[ends[groupOf[owner]]++] = firsts[at] + seconds[at] - owner),
  );
  return { sources, starts, ends, targets };
}
