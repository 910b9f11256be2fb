import { EdgeSet, Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleDistances } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PrunedSearch } from './pruned-search';

// Whole weights, so that ties are exact. Dense graphs without weights make the search pull layers.
const graphs = fc
  .record({
    vertices: fc.integer({ min: 4, max: 30 }),
    share: fc.constantFrom(0.08, 0.2, 0.7),
    weights: fc.constantFrom({}, {}, { minWeight: 0, maxWeight: 3 }, { maxWeight: 9 }),
    seed: fc.nat(1000),
  })
  .map(({ vertices, share, weights, seed }) => {
    const edges = Math.ceil((share * vertices * (vertices - 1)) / 2);
    return generate('random', { vertices, edges, seed, ...weights });
  });
const RUNS = { seed: 1, numRuns: 100 };
const everyThirdEdge = (graph) => [...graph.weights.keys()].filter((edge) => edge % 3 === 0);

test('reaches all that lies within the limit of its sources, nearest first', () => {
  const property = fc.property(graphs, (graph) => {
    const d = oracleDistances(graph);
    const search = new PrunedSearch(graph);
    for (const limit of [Infinity, 0, 2, 1, 5]) {
      const { distance, reached } = search.from([3, 0, 3], { limit });
      const nearest = [...d[0]].map((_, v) => Math.min(d[0][v], d[3][v]));
      const expected = nearest.map((length) => (length <= limit ? length : Infinity));
      expect([...distance]).toEqual(expected);
      expect([...reached].map((v) => distance[v])).toEqual(
        expected.filter(Number.isFinite).sort((a, b) => a - b),
      );
    }
  });
  fc.assert(property, RUNS);
});

test('under ceilings, reaches just the vertices that are nearer to it than to a rival', () => {
  const property = fc.property(graphs, (graph) => {
    const d = oracleDistances(graph);
    const search = new PrunedSearch(graph);
    for (const source of [1, 2, 3]) {
      expect(search.from(source, { ceilings: d[0] }).distance).toEqual(
        d[source].map((length, v) => (length < d[0][v] || v === source ? length : Infinity)),
      );
    }
  });
  fc.assert(property, RUNS);
});

test('gives out shortest paths, and each edge of the tree once', () => {
  const property = fc.property(graphs, (graph) => {
    const search = new PrunedSearch(graph, new EdgeSet(graph, everyThirdEdge(graph)));
    const distancesIn = (edges) => oracleDistances(graph.subgraph(Int32Array.from(edges)))[0];
    const expected = oracleDistances(graph)[0];
    search.from(1).takePaths();

    const path = search.from(0).takePaths([2]);
    expect(distancesIn(path)[2]).toBe(expected[2]);
    expect(path.reduce((sum, edge) => sum + graph.weights[edge], 0)).toBe(
      expected[2] < Infinity ? expected[2] : 0,
    );
    const tree = [...path, ...search.takePaths()];
    expect(tree).toHaveLength(search.reached.length - 1);
    expect(distancesIn(tree)).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

test('where paths tie, takes an edge that the union already has', () => {
  const property = fc.property(graphs, (graph) => {
    const union = new EdgeSet(graph, everyThirdEdge(graph));
    const { distance, parentEdge } = new PrunedSearch(graph, union).from(0);
    for (const edge of union.ids()) {
      const ends = [graph.sources[edge], graph.targets[edge]];
      const [near, far] = ends.sort((u, v) => distance[u] - distance[v]);
      const ties =
        graph.weights[edge] > 0 && distance[far] - distance[near] === graph.weights[edge];
      if (ties) expect(union.has(parentEdge[far])).toBe(true);
    }
  });
  fc.assert(property, RUNS);
});

test.each([-1, 2, 0.5, NaN, 'a'])('refuses the source %s, and can still search', (source) => {
  const search = new PrunedSearch(Graph.fromEdges([['a', 'b', 4]]));
  expect(() => search.from([1, source as number])).toThrow(/is not a vertex index below 2/);
  expect([...search.from(0).distance]).toEqual([0, 4]);
});
