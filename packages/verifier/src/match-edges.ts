import type { Graph } from '@graph-spanners/core';

/** For each edge of the candidate, the input's edge between the same vertices, or -1. */
export function matchEdges(graph: Graph, candidate: Graph): Int32Array {
  const matches = new Int32Array(candidate.size);
  return matchInOrder(graph, candidate, matches)
    ? matches
    : matchByVertex(graph, candidate, matches);
}

/** Most candidates list their edges as the input does, and then one pass matches them all. */
function matchInOrder(graph: Graph, candidate: Graph, matches: Int32Array): boolean {
  const { sources, targets } = candidate;
  let next = 0;
  for (let edge = 0; edge < graph.size && next < matches.length; edge++) {
    if (graph.sources[edge] === sources[next] && graph.targets[edge] === targets[next]) {
      matches[next++] = edge;
    }
  }
  return next === matches.length;
}

function matchByVertex(graph: Graph, candidate: Graph, matches: Int32Array): Int32Array {
  const theirs = chainByLowerEnd(graph);
  const ours = chainByLowerEnd(candidate);
  const edgeTo = new Int32Array(graph.order).fill(-1);
  for (let low = 0; low < graph.order; low++) {
    for (let edge = theirs.first[low]; edge >= 0; edge = theirs.next[edge]) {
      edgeTo[Math.max(graph.sources[edge], graph.targets[edge])] = edge;
    }
    for (let edge = ours.first[low]; edge >= 0; edge = ours.next[edge]) {
      const match = edgeTo[Math.max(candidate.sources[edge], candidate.targets[edge])];
      const current = match >= 0 && Math.min(graph.sources[match], graph.targets[match]) === low;
      matches[edge] = current ? match : -1;
    }
  }
  return matches;
}

/** Linked lists, at an eighth of the memory of an adjacency. */
function chainByLowerEnd(graph: Graph): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(graph.order).fill(-1);
  const next = new Int32Array(graph.size);
  for (let edge = 0; edge < graph.size; edge++) {
    const low = Math.min(graph.sources[edge], graph.targets[edge]);
    next[edge] = first[low];
    first[low] = edge;
  }
  return { first, next };
}
