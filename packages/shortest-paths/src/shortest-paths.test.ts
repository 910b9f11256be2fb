import { EdgeSet, Graph } from '@graph-spanners/core';
import { oracleDistances, oracleHeaviest, smallGraph } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { ShortestPaths } from './shortest-paths';

const graphs = Array.from({ length: 120 }, (_, seed) => smallGraph(seed));
const close = (a, b) => a === b || Math.abs(a - b) <= 1e-8 * Math.min(a, b);
const allClose = (found, expected) => expected.every((value, at) => close(found[at], value));
const lengthOf = (graph, edges) => edges.reduce((sum, edge) => sum + graph.weights[edge], 0);

test('distances and paths match the oracle', () => {
  for (const graph of graphs) {
    const paths = new ShortestPaths(graph);
    oracleDistances(graph).forEach((expected, source) => {
      paths.from(source);
      expect(allClose(paths.distance, expected)).toBe(true);
      const reached = [...paths.reached];
      expect(reached.every((v) => close(lengthOf(graph, paths.edgesTo(v)), expected[v]))).toBe(
        true,
      );
      expect(paths.treeEdges()).toHaveLength(reached.length - 1);
    });
  }
});

test('L is the smallest over tied paths, and the path found attains it', () => {
  for (const graph of graphs) {
    const paths = new ShortestPaths(graph, { trackHeaviest: true });
    oracleHeaviest(graph).forEach((expected, source) => {
      const reached = [...paths.from(source).reached];
      const peak = (v) => Math.max(0, ...paths.edgesTo(v).map((edge) => graph.weights[edge]));
      expect(reached.map((v) => paths.heaviest[v])).toEqual(reached.map((v) => expected[v]));
      expect(reached.map(peak)).toEqual(reached.map((v) => expected[v]));
    });
  }
});

test('a search that stops at its target still finds L across a zero edge', () => {
  const graph = Graph.fromEdges([
    ['s', 't', 4],
    ['s', 'a', 2],
    ['a', 'b', 2],
    ['b', 't', 0],
  ]);
  const paths = new ShortestPaths(graph, { trackHeaviest: true });
  expect(paths.from(0, { until: (vertex) => vertex === 1 }).heaviest[1]).toBe(2);
});

test('a bounded search from several sources reaches exactly what is within the limit', () => {
  for (const graph of graphs) {
    const [first, second] = oracleDistances(graph);
    const limit = 1.37 * graph.maxWeight;
    const expected = first
      .map((d, v) => Math.min(d, second[v]))
      .map((d) => (d <= limit ? d : Infinity));
    expect(allClose(new ShortestPaths(graph).from([0, 1], { limit }).distance, expected)).toBe(
      true,
    );
  }
});

test('a search on kept edges sees later additions and removals', () => {
  for (const graph of graphs) {
    const kept = new EdgeSet(graph);
    const paths = new ShortestPaths(kept);
    for (let edge = 0; edge < graph.size; edge++) kept.add(edge);
    for (let edge = 0; edge < graph.size; edge += 3) kept.delete(edge);
    paths.from(1, { until: (vertex) => vertex !== 1 });
    const [expected] = oracleDistances(graph.subgraph(kept.ids()));
    expect(allClose(paths.from(0).distance, expected)).toBe(true);
  }
});
