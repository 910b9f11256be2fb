import { EdgeSet, Graph, withRounding } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleDistances, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BoundedSearch, type Rows } from './bounded-search';
import { greedyEdges } from './greedy/greedy-edges';
import { greedyOrder } from './greedy/greedy-order';
import { MinHeap } from './min-heap';
import { ShortestPaths } from './shortest-paths';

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

function wrongAnswers(
  graph: Graph,
  shared: boolean,
  searches = rowsOf(graph).map((rows) => new BoundedSearch(rows)),
): string[] {
  const wrong: string[] = [];
  const distances = oracleDistances(graph);
  for (const search of searches) {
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

/** A chain of gadgets, in each of which the route of more edges is shorter, and so is found later. */
function gadgetChain(gadgets: number, directed: boolean): Graph<number> {
  const edges = Array.from({ length: gadgets }, (_, at) => {
    const [first, last] = [8 * at, 8 * at + 8];
    const route = (weight: number, ...stops: number[]) =>
      stops.slice(1).map((stop, hop) => [stops[hop], stop, weight] as const);
    const inner = [3, 4, 5, 6, 7].map((offset) => first + offset);
    return [...route(400, first, first + 1, first + 2, last), ...route(199, first, ...inner, last)];
  });
  return Graph.fromEdges([...edges.flat(), [-1, 0, 1e8], [8 * gadgets, -2, 1e8]], { directed });
}

test.each([false, true])(
  'reads few more arcs than Dijkstra where distances keep falling; directed %s',
  (directed) => {
    const graph = gadgetChain(400, directed);
    const search = new BoundedSearch(graph.adjacency, graph.incoming);
    const [source, target] = [graph.indexOf(-1), graph.indexOf(-2)];
    const distance = 2e8 + 400 * 6 * 199;
    let work = 0;
    for (let round = 0; round < 20; round++) {
      expect(search.lengthWithin(source, target, distance - 1)).toBe(Infinity);
      work += search.work;
    }
    expect(search.lengthWithin(source, target, distance)).toBe(distance);
    expect(work / 20).toBeLessThan(2 * (graph.order + graph.adjacency.neighbors.length));
  },
);

test.each([false, true])('answers as rightly once it has taken to a heap; sharing %s', (shared) => {
  const chain = gadgetChain(400, false);
  const pushes = vi.spyOn(MinHeap.prototype, 'push');
  for (let seed = 1; seed < 20; seed++) {
    const rows = { ...chain.adjacency };
    const search = new BoundedSearch(rows);
    for (const [from, to] of [
      [-1, -2],
      [-2, -1],
    ]) {
      search.lengthWithin(chain.indexOf(from), chain.indexOf(to), 2e8 + 400_000);
    }
    pushes.mockClear();
    const graph = smallGraph(seed);
    Object.assign(rows, graph.adjacency);
    expect(wrongAnswers(graph, shared, [search])).toEqual([]);
    expect(pushes).toHaveBeenCalled();
  }
  pushes.mockRestore();
});

test('greedy reads no more than on a plain Dijkstra, where each search runs along such a chain', () => {
  const bypasses = Array.from({ length: 100 }, (_, at) => {
    const [one, other] = [10_000 + at, 20_000 + at];
    return [
      [0, one, 24e6],
      [3200, other, 24e6],
      [one, other, 40e6],
    ] as const;
  });
  const graph = Graph.fromEdges([...gadgetChain(400, false).toEdges(), ...bypasses.flat()]);
  const { sources, targets, weights } = graph;
  const kept = new EdgeSet(graph);
  const paths = new ShortestPaths(kept);
  let plainWork = 0;
  for (const edge of greedyOrder(graph)) {
    const until = (vertex: number): boolean => {
      plainWork += 1 + kept.adjacency.ends[vertex] - kept.adjacency.starts[vertex];
      return vertex === targets[edge];
    };
    const { distance } = paths.from(sources[edge], { limit: 3 * weights[edge], until });
    if (distance[targets[edge]] === Infinity) kept.add(edge);
  }

  let work = 0;
  const { lengthTo } = BoundedSearch.prototype;
  const spy = vi.spyOn(BoundedSearch.prototype, 'lengthTo');
  spy.mockImplementation(function (this: BoundedSearch, ...question) {
    const length = lengthTo.apply(this, question);
    work += this.work;
    return length;
  });
  const ids = greedyEdges(graph, new Int32Array(0), (weight) => 3 * weight);
  spy.mockRestore();
  expect(ids.sort()).toEqual(kept.ids());
  expect(work).toBeLessThan(plainWork);
});

test('lengthsFrom gives the distances up to the horizon, and stops early after the work allowed', () => {
  const graph = generate('random', { vertices: 300, edges: 900, maxWeight: 50 });
  const { distance } = new ShortestPaths(graph).from(0);
  const search = new BoundedSearch(graph.adjacency);
  const expected = distance.map((length) => (length <= 45 ? length : Infinity));
  expect(search.lengthsFrom(0, 45.5, 10, Infinity)).toEqual(expected);

  const partial = search.lengthsFrom(0, 45.5, 10, 20);
  expect(partial.every((length, vertex) => length >= distance[vertex])).toBe(true);
  expect(partial.filter(Number.isFinite).length).toBeLessThan(
    expected.filter(Number.isFinite).length,
  );
});
