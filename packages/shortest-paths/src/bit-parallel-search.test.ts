import { Graph } from '@graph-spanners/core';
import { oracleDistances, smallGraph } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { BitParallelSearch } from './bit-parallel-search';

test.each([1, 3, 16])('each bit arrives at its distance, with weights up to %i', (heaviest) => {
  for (let seed = 0; seed < 60; seed++) {
    const drawn = smallGraph(seed);
    const weights = drawn.weights.map((_, edge) => 1 + Math.floor((heaviest * edge) / drawn.size));
    const graph = drawn.withEdges({ sources: drawn.sources, targets: drawn.targets, weights });
    const expected = oracleDistances(graph);
    const search = new BitParallelSearch(graph);
    for (const width of [1, 5, 32]) {
      const sources = graph.degrees.map((_, vertex) => vertex).slice(-width);
      const found = Array.from(sources, () => new Float64Array(graph.order).fill(Infinity));
      for (search.from(sources); search.level <= graph.order * heaviest; search.advance()) {
        const { vertices, masks, count } = search.frontier;
        for (const vertex of vertices.subarray(0, count)) {
          found.forEach((row, bit) => (masks[vertex] >>> bit) & 1 && (row[vertex] = search.level));
        }
      }
      expect(found.join()).toBe(Array.from(sources, (source) => expected[source]).join());
    }
  }
});

test('only small whole weights suit it', () => {
  const suits = (weight: number) => BitParallelSearch.suits(Graph.fromEdges([[0, 1, weight]]));
  expect([0, 1, 1.5, 16, 17].filter(suits)).toEqual([1, 16]);
});
