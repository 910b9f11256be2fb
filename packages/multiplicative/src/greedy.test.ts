import { EdgeSet, Graph, type Progress, withRounding } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { ShortestPaths } from '@graph-spanners/shortest-paths';
import { conformance, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { greedy, greedyConstruction } from './greedy';
import { Landmarks } from './landmarks';
import { SharedSearches } from './shared-searches';
import { TwoHops } from './two-hops';

for (const stretch of [1, 1.5, 3]) conformance(greedyConstruction, { test, options: { stretch } });

/** Greedy as printed: a full sort, and for each edge a plain search that the real one does not use. */
function bruteForce(graph: Graph, stretch: number): number[] {
  const { sources, targets, weights, degrees } = graph;
  const sum = (edge: number): number => degrees[sources[edge]] + degrees[targets[edge]];
  const order = [...weights.keys()].sort(
    (a, b) => weights[a] - weights[b] || sum(b) - sum(a) || a - b,
  );
  const kept = new EdgeSet(graph);
  const paths = new ShortestPaths(kept);
  for (const edge of order) {
    const limit = withRounding(stretch * weights[edge]);
    if (paths.from(sources[edge], { limit }).distance[targets[edge]] > limit) kept.add(edge);
  }
  return [...kept.ids()];
}

function expectBruteForce(graph: Graph, stretch: number): void {
  expect([...greedy(graph, { stretch }).edgeIds]).toEqual(bruteForce(graph, stretch));
}

afterEach(() => vi.restoreAllMocks());

test('keeps the same edges as brute force on small graphs', () => {
  const stretches = fc.constantFrom(1, 1.1, 1.5, 2, 3, 4, 7, 1e300);
  fc.assert(
    fc.property(fc.nat(10_000), stretches, (seed, stretch) =>
      expectBruteForce(smallGraph(seed), stretch),
    ),
    { seed: 1, numRuns: 400 },
  );
});

const counts = { vertices: 200, edges: 7000 };
const LARGE: Record<string, () => Graph> = {
  unweighted: () => generate('random', counts),
  'narrow weights': () => generate('random', { ...counts, minWeight: 100, maxWeight: 200 }),
  'zeros and ties': () => generate('random', { ...counts, minWeight: 0, maxWeight: 200 }),
  'wide weights': () => generate('wide-weights', counts),
  hubs: () => generate('social', { vertices: 400, edges: 5000 }),
  'equal degrees': () => generate('complete-bipartite', { size: 60 }),
  'points in the plane': () => generate('geometric', { vertices: 2500, degree: 20 }),
  'two far halves': () => {
    const half = generate('geometric', { vertices: 200, degree: 40 }).toEdges();
    const other = half.map(([u, v, w = 1]) => [u + 200, v + 200, 3 * w] as const);
    return Graph.fromEdges([...half, ...other, [0, 200, 900], [1, 201, 901]]);
  },
};

test.each(Object.keys(LARGE))('keeps the same edges as brute force with %s', (name) => {
  const graph = LARGE[name]();
  for (const stretch of [1.2, 3, 5]) expectBruteForce(graph, stretch);
});

test.each([
  ['the two-hop table', TwoHops.prototype, 'withinThree', 'unweighted'],
  ['landmarks', Landmarks.prototype, 'sift', 'zeros and ties'],
  ['shared searches', SharedSearches.prototype, 'searchFrom', 'points in the plane'],
] as const)(
  'the graphs held against brute force are large enough for %s',
  (_, stage, method, name) => {
    const spy = vi.spyOn(stage as Record<typeof method, () => unknown>, method);
    greedy(LARGE[name](), { stretch: 3 });
    expect(spy).toHaveBeenCalled();
  },
);

test('keeps the same edges as brute force when a hub makes the two-hop table too dear', () => {
  const rim = generate('random', { vertices: 600, edges: 2000, minWeight: 2, maxWeight: 9 });
  const spokes = Array.from({ length: 500 }, (_, vertex) => [-1, vertex, 1] as const);
  const link = vi.spyOn(TwoHops.prototype, 'link');
  expectBruteForce(Graph.fromEdges([...spokes, ...rim.toEdges()]), 3);
  expect(link.mock.calls.length).toBeGreaterThan(0);
  expect(link.mock.calls.length).toBeLessThan(spokes.length);
});

test('takes a hub first among equal weights, and so keeps only the spokes of a wheel', () => {
  const rim = Array.from({ length: 20 }, (_, vertex) => [vertex, (vertex + 1) % 20] as const);
  const spokes = rim.map(([vertex]) => [vertex, 99] as const);
  expect(greedy(Graph.fromEdges([...rim, ...spokes]), { stretch: 2 }).edges).toEqual(spokes);
});

test('refuses an array of edges, and says how to make a Graph of it', () => {
  expect(() => greedy([[0, 1]] as never)).toThrow('Graph.fromEdges');
});

test('reports rising progress, and stops when the report throws', () => {
  const graph = generate('random', { vertices: 5000, edges: 40_000, maxWeight: 1000 });
  const reports: Progress[] = [];
  greedy(graph, { onProgress: (progress) => reports.push(progress) });
  const done = reports.map((report) => report.done);
  expect(new Set(done).size).toBeGreaterThan(3);
  expect(done).toEqual([...done].sort((a, b) => a - b));
  expect(reports.every((report) => report.done <= report.total)).toBe(true);

  const stop = (): never => {
    throw new Error('stopped');
  };
  expect(() => greedy(graph, { onProgress: stop })).toThrow('stopped');
});
