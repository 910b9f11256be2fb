import { Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { smallDirectedGraph, smallGraph } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { ShortestPaths } from '../shortest-paths';
import { greedyOrder } from './greedy-order';
import { GrowingRows } from './growing-rows';
import { levelSearch } from './level-search';

function searchOn(graph: Graph) {
  const { order, directed, sources, targets, weights } = graph;
  const outgoing = new GrowingRows(new Int32Array(order), 0);
  const incoming = directed ? new GrowingRows(new Int32Array(order), 0) : outgoing;
  for (const edge of greedyOrder(graph)) {
    outgoing.insert(sources[edge], targets[edge], weights[edge]);
    incoming.insert(targets[edge], sources[edge], weights[edge]);
  }
  const lengths = new Float64Array(2 * order);
  return { outgoing, lengths, levels: levelSearch(outgoing, incoming, lengths) };
}

function allDistances(graph: Graph): Float64Array[] {
  const paths = new ShortestPaths(graph);
  return Array.from({ length: graph.order }, (_, source) => paths.from(source).distance.slice());
}

const GRAPHS = Array.from({ length: 120 }, (_, seed) =>
  seed % 2 === 0 ? smallGraph(seed) : smallDirectedGraph(seed),
);

test("agrees with Dijkstra just below and just above each pair's distance", () => {
  const wrong: string[] = [];
  let [asked, answered] = [0, 0];
  GRAPHS.forEach((graph, seed) => {
    const { levels } = searchOn(graph);
    allDistances(graph).forEach((row, source) =>
      row.forEach((distance, target) => {
        const near = [distance * (1 - 1e-9), distance * (1 + 1e-9)].filter(Number.isFinite);
        for (const limit of [0, ...near, Number.MAX_VALUE]) {
          const answer = levels.within(source, target, limit, Infinity);
          asked++;
          if (answer === undefined) continue;
          answered++;
          if (answer !== distance <= limit) wrong.push(`${seed}: ${source} ${target} ${limit}`);
        }
      }),
    );
  });
  expect(wrong).toEqual([]);
  expect(answered).toBeGreaterThan(0.99 * asked);
});

test('spreads to the true distances, from the center and with direction back to it', () => {
  for (const graph of GRAPHS.filter(({ order }) => order > 0)) {
    const { levels, lengths } = searchOn(graph);
    const distances = allDistances(graph);
    levels.within(graph.order - 1, 0, Number.MAX_VALUE, Infinity);
    levels.spreadFrom(0, Number.MAX_VALUE, 0, Infinity);
    distances.forEach((row, vertex) => {
      const found = [lengths[2 * vertex], lengths[2 * vertex + +graph.directed]];
      const digits = (length: number) => length.toPrecision(10);
      expect(found.map(digits)).toEqual([distances[0][vertex], row[0]].map(digits));
    });
  }
});

test('gives up past the work allowed, and when a side is full, and then still answers', () => {
  const graph = generate('random', { vertices: 400, edges: 30_000, maxWeight: 1000 });
  const { levels, lengths } = searchOn(graph);
  const row = new ShortestPaths(graph).from(0).distance;
  const far = row.indexOf(Math.max(...row));
  expect(levels.within(0, far, row[far], 1)).toBeUndefined();

  levels.spreadFrom(0, 1e9, 1e9, Infinity);
  const excess = Array.from(row, (distance, vertex) => lengths[2 * vertex] - distance);
  expect(Math.min(...excess)).toBe(0);
  expect(Math.max(...excess)).toBeGreaterThan(0);

  expect(levels.within(0, far, row[far], Infinity)).toBe(true);
  expect(levels.within(0, far, row[far] - 0.5, Infinity)).toBe(false);
});

test('gives no answer from a side that is full', () => {
  const half = generate('random', { vertices: 400, edges: 30_000, maxWeight: 1000 }).toEdges();
  const other = half.map(([u, v, w = 1]) => [u + 400, v + 400, w] as const);
  const graph = Graph.fromEdges([...half, ...other]);
  const { levels } = searchOn(graph);
  expect(levels.within(graph.indexOf(0), graph.indexOf(400), 1e9, Infinity)).toBeUndefined();
});

test('spreads over a deep tree in work that is linear', () => {
  const spine = Array.from({ length: 2000 }, (_, at) => [at, at + 1, 1] as const);
  const legs = spine.map(([at]) => [at, -1 - at, 1e6] as const);
  const { levels, lengths } = searchOn(Graph.fromEdges([...spine, ...legs]));
  levels.spreadFrom(0, 1e9, 1e5, 20_000);
  expect(lengths.filter(Number.isFinite)).toHaveLength(4001);
});

test('knows when the rows have moved to larger arrays', () => {
  const { outgoing, levels } = searchOn(generate('random', { vertices: 5, edges: 4 }));
  expect(levels.isCurrent()).toBe(true);
  for (let arc = 0; arc < 100; arc++) outgoing.insert(0, 1, 1);
  expect(levels.isCurrent()).toBe(false);
});
