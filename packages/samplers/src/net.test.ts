import { atMost, Graph } from '@graph-spanners/core';
import { oracleDistances, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greedyNet } from './net';

const path = Graph.fromEdges([0, 1, 2, 3, 4, 5].map((v) => [v, v + 1] as const));

test('nested nets cover every vertex within their radius, with points farther apart than it', () => {
  const property = fc.property(fc.nat(5000), (seed) => {
    const graph = smallGraph(seed);
    const d = oracleDistances(graph);
    let coarser: number[] = [];
    for (const share of [3, 1, 0.37, 0.001, 0]) {
      const radius = share * graph.maxWeight;
      const net = [...greedyNet(graph, radius, coarser)];
      expect(net.slice(0, coarser.length)).toEqual(coarser);
      expect(d.filter((row) => !net.some((point) => atMost(row[point], radius)))).toEqual([]);
      // Sums of fractions may round to either side of the radius.
      const tooNear = (u, v) => d[u][v] === 0 || !atMost(radius, d[u][v]);
      expect(net.filter((u, at) => net.slice(0, at).some((v) => tooNear(u, v)))).toEqual([]);
      coarser = net;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a vertex at exactly the radius is covered', () => {
  expect([...greedyNet(path, 2)]).toEqual([0, 3, 6]);
  expect([...greedyNet(path, 2, [2, 2])]).toEqual([2, 5]);
});

test('a graph with no vertices has an empty net', () => {
  expect(greedyNet(Graph.fromEdges([]), 1)).toHaveLength(0);
});

test('refuses a negative radius, and a point that is not a vertex', () => {
  expect(() => greedyNet(path, -1)).toThrow(/`radius` is -1/);
  expect(() => greedyNet(path, 1, [7])).toThrow(/7 is not a vertex index/);
});
