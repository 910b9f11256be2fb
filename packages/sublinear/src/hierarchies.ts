import type { Graph } from '@graph-spanners/core';
import { type Level, sampleHierarchy, seeded } from '@graph-spanners/samplers';

/** Sections 2 and 3: each vertex of a level rises with probability n^(−1/k). */
export function spannerHierarchy(graph: Graph, k: number, seed: number): Level[] {
  return sampleHierarchy(graph, k, graph.order ** (-1 / k), seeded(seed));
}

/** Section 4: each vertex of Aᵢ rises with probability |Aᵢ|/n^(1+ν), where ν = 1/(2^k − 1). */
export function emulatorHierarchy(graph: Graph, k: number, seed: number): Level[] {
  const nu = 1 / (2 ** k - 1);
  return sampleHierarchy(graph, k, (size) => size / graph.order ** (1 + nu), seeded(seed));
}
