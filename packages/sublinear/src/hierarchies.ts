import type { Graph } from '@graph-spanners/core';
import { type Level, sampleHierarchy, seeded } from '@graph-spanners/samplers';

/** Sections 2 and 3: each vertex of a level rises with probability n^(−1/k). */
export function spannerHierarchy(graph: Graph, k: number, seed: number): Level[] {
  return sampleHierarchy(graph, k, Math.max(graph.order, 1) ** (-1 / k), seeded(seed));
}

/**
 * Section 4: each vertex of Aᵢ rises with probability |Aᵢ|/n^(1+ν), where ν = 1/(2^k − 1). Here |Aᵢ|
 * is the expected size, n^(1−(2^i−1)ν). With the actual size, a level that loses no vertex leaves
 * the probability as it was, so for k above log n the top level could be every vertex.
 */
export function emulatorHierarchy(graph: Graph, k: number, seed: number): Level[] {
  const nu = 1 / (2 ** k - 1);
  const n = Math.max(graph.order, 1);
  return sampleHierarchy(graph, k, (i) => n ** (-(2 ** i) * nu), seeded(seed));
}
