import { Graph, withRounding } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleDistances, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoundedSearch, type Rows } from './bounded-search';

/** The graph's rows as they are, and from light to heavy with all that a search can use. */
function rowsOf(graph: Graph): Rows[] {
  const lightestFirst = Int32Array.from(graph.weights.keys()).sort(
    (a, b) => graph.weights[a] - graph.weights[b],
  );
  const { adjacency } = graph.subgraph(lightestFirst);
  return [graph.adjacency, { ...adjacency, sorted: true, minWeight: graph.minWeight }];
}

/** Limits at, just below and well above a distance. */
function limitAround(distance: number, choice: number): number {
  return withRounding(Math.min(distance, 1e12) * [1, 0.999, 1.2, 0.5, 30][choice % 5]);
}

function isRight(length: number, distance: number, limit: number): boolean {
  if (distance > limit) return length === Infinity;
  return length <= limit && withRounding(length) >= distance;
}

function wrongAnswers(graph: Graph, shared: boolean): string[] {
  const wrong: string[] = [];
  const distances = oracleDistances(graph);
  for (const search of rowsOf(graph).map((rows) => new BoundedSearch(rows))) {
    distances.forEach((row, source) => {
      const limits = row.map((distance, target) => limitAround(distance, source + target));
      if (shared) search.startAt(source, Math.max(...limits));
      limits.forEach((limit, target) => {
        const length = shared
          ? search.lengthTo(target, limit, graph.order - target - 1)
          : search.lengthWithin(source, target, limit);
        if (!isRight(length, row[target], limit)) wrong.push(`${source} to ${target}: ${length}`);
      });
    });
  }
  return wrong;
}

test.each([
  ['alone', false],
  ['sharing the source', true],
])('finds a path within the limit just when there is one, %s', (_, shared) => {
  fc.assert(
    fc.property(fc.nat(10_000), (seed) => {
      expect(wrongAnswers(smallGraph(seed), shared)).toEqual([]);
    }),
    { seed: 1, numRuns: 90 },
  );
  expect(wrongAnswers(generate('grid', { size: 11, maxWeight: 50 }), shared)).toEqual([]);
  expect(wrongAnswers(generate('hubs'), shared)).toEqual([]);
});

test('reaches a hub without reading its arcs, and reads them when it must', () => {
  const spokes = (hub: string): [string, string][] =>
    Array.from({ length: 5000 }, (_, leaf) => [hub, `${hub}${leaf}`]);
  const graph = Graph.fromEdges([...spokes('a'), ...spokes('b'), ['a4999', 'b4999']]);
  const search = new BoundedSearch(graph.adjacency);

  expect(search.lengthWithin(graph.indexOf('a'), graph.indexOf('b4999'), 2)).toBe(2);
  expect(search.work).toBeLessThan(20);
  expect(search.lengthWithin(graph.indexOf('a0'), graph.indexOf('b0'), 5)).toBe(5);
  expect(search.lengthWithin(graph.indexOf('a0'), graph.indexOf('b0'), 4.9)).toBe(Infinity);
});
