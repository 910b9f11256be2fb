import { atMost, Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleDistances, oracleHeaviest, smallGraph } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { sortByKey } from './sort-by-key';
import { TargetDistances } from './target-distances';

const graphs = [
  ...Array.from({ length: 120 }, (_, seed) => smallGraph(seed)),
  generate('geometric', { vertices: 120, degree: 6 }),
  Graph.fromEdges([
    [0, 1, 5e-324],
    [1, 2, 5e-324],
    [0, 2, 2e-323],
  ]),
].map((graph: Graph) => graph.subgraph(sortByKey(graph.weights)));

test.each([false, true])(
  'targets near and far match the oracle, with trackHeaviest %s',
  (trackHeaviest) => {
    for (const graph of graphs) {
      const search = new TargetDistances(graph, { trackHeaviest });
      const distances = oracleDistances(graph);
      const peaks = oracleHeaviest(graph, distances);
      const wrong = distances.flatMap((expected, source) => {
        const targets = graph.degrees.map((_, v) => v).filter((v) => v % (1 + (source % 9)) === 0);
        const { distance, heaviest } = search.between(source, targets);
        return [...targets].filter(
          (v) =>
            !(atMost(distance[v], expected[v]) && atMost(expected[v], distance[v])) ||
            (trackHeaviest && expected[v] < Infinity && heaviest[v] !== peaks[source][v]),
        );
      });
      expect(wrong).toEqual([]);
    }
  },
);

test('a search ends soon after its last target', () => {
  const path = Graph.fromEdges(Array.from({ length: 1000 }, (_, at) => [at, at + 1, 2] as const));
  const { distance } = new TargetDistances(path).between(0, Int32Array.of(5));
  expect([distance[5], distance[20]]).toEqual([10, Infinity]);
});
