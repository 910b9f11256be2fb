import { Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { lightInitialization, seeded } from '@graph-spanners/samplers';
import { oracleDistances, oracleHeaviest } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { additive6WGreedy } from './additive-6w-greedy';

/** The algorithm as the paper tells it, for a graph in which no two paths tie. */
function byTheBook(graph: Graph, lightDegree: number, epsilon: number): Int32Array {
  const d = oracleDistances(graph);
  const L = oracleHeaviest(graph, d);
  const pairs = d
    .flatMap((row, u) => Array.from(row, (_, v) => [u, v]))
    .filter(([u, v]) => u < v && d[u][v] < Infinity)
    .sort(([a, b], [u, v]) => L[a][b] - L[u][v] || d[a][b] - d[u][v]);

  const kept = lightInitialization(graph, lightDegree);
  let current = oracleDistances(graph.subgraph(kept.ids()));
  for (const [u, v] of pairs) {
    if (current[u][v] <= d[u][v] + (6 + epsilon) * L[u][v]) continue;
    graph.weights.forEach((weight, edge) => {
      const [a, b] = [graph.sources[edge], graph.targets[edge]];
      if (Math.min(d[u][a] + d[b][v], d[u][b] + d[a][v]) + weight === d[u][v]) kept.add(edge);
    });
    current = oracleDistances(graph.subgraph(kept.ids()));
  }
  return kept.ids();
}

test('keeps just the edges that sorting all pairs by L, then d, would', () => {
  let bought = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const { order, sources, targets } = generate('geometric', { vertices: 70, degree: 5, seed });
    const random = seeded(seed);
    const weights = Float64Array.from(sources, () => Math.floor(1e9 * (1 + random())));
    const graph = Graph.fromArrays({ order, sources, targets, weights });
    const [lightDegree, epsilon] = [1 + (seed % 2), seed / 12];

    const result = additive6WGreedy(graph, { lightDegree, epsilon });
    expect(result.edgeIds).toEqual(byTheBook(graph, lightDegree, epsilon));
    bought += result.size - lightInitialization(graph, lightDegree).size;
  }
  expect(bought).toBeGreaterThan(100);
});

test('two light edges go before a shorter, heavier one that they make needless', () => {
  const path = Array.from({ length: 24 }, (_, at) => [at, at + 1, 1] as const);
  const graph = Graph.fromEdges([...path, [0, 24, 3], [2, 12, 2], [12, 22, 2]]);
  expect(additive6WGreedy(graph, { lightDegree: 1 }).edges.slice(24)).toEqual([
    [2, 12, 2],
    [12, 22, 2],
  ]);
});
