import type { Demand, Graph } from '@graph-spanners/core';

/** The covered pairs grouped by source, each pair once, the sources by falling degree. */
export interface Requests {
  readonly sources: Int32Array;
  targetsOf(rank: number): Int32Array;
}

export function requestsOf(graph: Graph, demand: Demand): Requests {
  const { degrees } = graph;
  const byDegree = (a: number, b: number): number => degrees[b] - degrees[a] || a - b;
  if (demand.type !== 'pairs') {
    const all = demand.type === 'all' ? degrees.map((_, vertex) => vertex) : demand.vertices;
    const sources = all.slice().sort(byDegree);
    return { sources, targetsOf: (rank) => sources.subarray(rank + 1) };
  }
  const targets = new Map<number, number[]>();
  demand.sources.forEach((source, at) => {
    if (!targets.has(source)) targets.set(source, []);
    targets.get(source)?.push(demand.targets[at]);
  });
  const sources = Int32Array.from(targets.keys()).sort(byDegree);
  return { sources, targetsOf: (rank) => Int32Array.from(targets.get(sources[rank]) ?? []) };
}
