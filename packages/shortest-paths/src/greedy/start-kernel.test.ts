import { type Edge, Graph, withRounding } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { smallDirectedGraph, smallGraph } from '@graph-spanners/testkit';
import { afterEach, expect, test, vi } from 'vitest';
import { BoundedSearch } from '../bounded-search';
import { ShortestPaths } from '../shortest-paths';
import type { EdgeList } from './edge-list';
import { greedyOrder } from './greedy-order';
import { startKernel } from './start-kernel';
import { UndecidedEdges } from './undecided-edges';

/** A kernel that has kept the first `count` edges, and lists the others. */
function started(edges: EdgeList, count: number, stretch: number) {
  const kernel = startKernel(
    edges,
    count,
    (weight) => withRounding(stretch * weight),
    () => {},
  );
  if (!kernel) throw new Error('The kernel did not start.');
  const { rest } = new UndecidedEdges(kernel, Int32Array.from(Array(count).keys()));
  return { ...kernel, rest, left: () => [...kernel.ids.subarray(0, rest.end)] };
}

afterEach(() => vi.restoreAllMocks());

const fill = <Item>(length: number, make: (at: number) => Item) =>
  Array.from({ length }, (_, at) => make(at));

test("the search agrees with Dijkstra just below and just above each pair's distance", () => {
  for (let seed = 0; seed < 120; seed++) {
    const graph = seed % 2 === 0 ? smallGraph(seed) : smallDirectedGraph(seed);
    const paths = new ShortestPaths(graph);
    const questions = fill(graph.order, (source) =>
      [...paths.from(source).distance].flatMap((distance, target) =>
        distance > 0 && distance < 1e300
          ? [1 - 1e-9, 1 + 1e-9].map((factor) => [source, target, distance * factor])
          : [],
      ),
    ).flat();
    if (questions.length === 0) continue;
    const [sources, targets, weights] = [graph.sources, graph.targets, graph.weights].map(
      (column, field) => [...column, ...questions.map((question) => question[field])],
    );
    const edges = Graph.fromShared({
      ...graph.toShared(),
      sources: Int32Array.from(sources),
      targets: Int32Array.from(targets),
      weights: Float64Array.from(weights),
    });
    const { loops, rest, left } = started(
      { ...edges, degrees: edges.degrees, repeats: true },
      graph.size,
      1,
    );
    rest.filter(loops.dropSpanned);
    expect(left()).toEqual(fill(questions.length / 2, (pair) => graph.size + 2 * pair));
  }
});

test('screening drops only spanned edges, and with enough patience all of them', () => {
  const graph = generate('geometric', { vertices: 600, degree: 20 });
  const mixed = graph.subgraph(
    Int32Array.from(graph.weights.keys()).sort((a, b) => +(a % 5 > 0) - +(b % 5 > 0)),
  );
  const [exact, hasty, patient] = [undefined, 0.5, 1e9].map((usual) => {
    const { loops, rest, left } = started(mixed, Math.floor(graph.size / 5), 3);
    rest.filter(usual ? loops.screen : loops.dropSpanned, usual);
    return left();
  });
  expect(patient).toEqual(exact);
  expect(hasty.length).toBeGreaterThan(exact.length);
  expect(new Set([...hasty, ...exact]).size).toBe(hasty.length);
});

test("edges sort into greedy's order, also after they were grouped by source", () => {
  const graph = generate('random', { vertices: 300, edges: 5000, maxWeight: 3 });
  const scattered = graph.subgraph(
    Int32Array.from(graph.weights.keys()).sort((a, b) => (a % 997) - (b % 997)),
  );
  const { loops, left } = started(scattered, 0, 3);
  loops.groupBySource(0, graph.size);
  const sources = left().map((edge) => scattered.sources[edge]);
  expect(sources).toEqual([...sources].sort((a, b) => a - b));
  loops.sort(0, graph.size);
  expect(left()).toEqual([...greedyOrder(scattered)]);
});

test('where edges may repeat, one edge is a detour', () => {
  const edges = Graph.fromShared({
    order: 2,
    weighted: true,
    sources: Int32Array.of(0, 0),
    targets: Int32Array.of(1, 1),
    weights: Float64Array.of(4, 5),
  });
  const { loops, rest } = started({ ...edges, degrees: edges.degrees, repeats: true }, 1, 1);
  expect(rest.filter(loops.dropSpanned)).toBe(1);
});

/** The kernel's work to find no detour between the vertices 0 of two copies, with `spare` more vertices. */
function workBetweenCopies(half: [number, number, number][], weight: number, spare: number) {
  const mirrored = half.map(([u, v, w]): Edge<number> => [-1 - u, -1 - v, w]);
  const graph = Graph.fromEdges([...half, ...mirrored, [1, -2, 10 * weight], [0, -1, weight]], {
    vertices: fill(spare, (at) => 1e6 + at),
  });
  const bounded = vi.spyOn(BoundedSearch.prototype, 'lengthWithin');
  const { loops, rest } = started(graph, graph.size - 1, 1);
  expect(rest.filter(loops.dropSpanned)).toBe(0);
  expect(bounded).toHaveBeenCalledOnce();
  return loops.work.value;
}

test('a search gives up before its rescans take quadratic time', () => {
  // Each hop along the path shortens the way to a long tail, which is then read again.
  const path = fill(300, (at): [number, number, number] => [at, at + 1, 1]);
  const spokes = fill(300, (at): [number, number, number] => [at, 1000, 1000 - 2 * at]);
  const tail = fill(300, (at): [number, number, number] => [1000 + at, 1001 + at, 1]);
  expect(workBetweenCopies([...path, ...spokes, ...tail], 1e6, 200_000)).toBeLessThan(20_000);
});

test('a search whose front is full gives no answer', () => {
  // Each hop along the path shortens the way to every far vertex, which then enters again.
  const path = fill(40, (at): [number, number, number] => [at, at + 1, 1]);
  const spokes = path.flatMap(([at]) =>
    fill(40, (far): [number, number, number] => [at, 1000 + far, 1000 - 2 * at]),
  );
  workBetweenCopies([...path, ...spokes], 3000, 0);
});
