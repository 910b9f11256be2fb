import { EdgeSet, Graph, withRounding } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { smallDirectedGraph, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { ShortestPaths } from '../shortest-paths';
import { BoundedSearch } from '../bounded-search';
import { EdgeSearches } from './edge-searches';
import { addGreedyEdges, greedyEdges, unspannedEdges } from './greedy-edges';
import { greedyOrder } from './greedy-order';
import { Landmarks } from './landmarks';
import * as levelModule from './level-search';
import * as nearbyModule from './nearby-detours';
import { SharedSearches } from './shared-searches';
import * as twoHopsModule from './two-hops';

const NONE = new Int32Array(0);
const times = (stretch: number) => (weight: number) => withRounding(stretch * weight);

/** Greedy as printed: a full sort, and for each edge a plain search that the real one does not use. */
function bruteForce(
  graph: Graph,
  limitFor: (weight: number) => number,
  fixed: Int32Array,
): number[] {
  const { sources, targets, weights, degrees } = graph;
  const sum = (edge: number): number => degrees[sources[edge]] + degrees[targets[edge]];
  const order = [...weights.keys()].sort(
    (a, b) => weights[a] - weights[b] || sum(b) - sum(a) || a - b,
  );
  const kept = new EdgeSet(graph, fixed);
  const paths = new ShortestPaths(kept);
  return order.filter((edge) => {
    const limit = limitFor(weights[edge]);
    const { distance } = paths.from(sources[edge], { limit, until: (at) => at === targets[edge] });
    return distance[targets[edge]] > limit && kept.add(edge);
  });
}

function expectBruteForce(graph: Graph, stretch: number, fixed: Int32Array = NONE): void {
  const limitFor = times(stretch);
  const expected = Int32Array.from([...fixed, ...bruteForce(graph, limitFor, fixed)]).sort();
  expect(greedyEdges(graph, fixed, limitFor).sort().join()).toBe(expected.join());
}

/** Most edges become two arcs, every third of those with unequal lengths; the rest become one. */
function oriented(graph: Graph): Graph {
  const arcs = graph.toEdges().flatMap(([u, v, w = 1], at) => {
    const ways = [
      [u, v, w],
      [v, u, at % 3 === 0 && graph.weighted ? 1.5 * w : w],
    ] as const;
    return at % 7 < 2 ? [ways[at % 7]] : ways;
  });
  return Graph.fromEdges(arcs, { directed: true });
}

/** Per call of the two-hop table's method: its arguments and result. */
function watchTwoHops(method: 'link' | 'dropWithinThree') {
  const calls: { first: unknown; result: unknown }[] = [];
  const { twoHopsOf } = twoHopsModule;
  vi.spyOn(twoHopsModule, 'twoHopsOf').mockImplementation((...args) => {
    const table = twoHopsOf(...args);
    if (!table) return undefined;
    const watched = (first: never, second: never) => {
      const result = table[method](first, second);
      calls.push({ first, result });
      return result;
    };
    return { ...table, [method]: watched };
  });
  return calls;
}

/** Per call of the nearby search: the edges that it was given, and that it dropped. */
function watchNearby({ off = false } = {}) {
  const calls: { given: number; dropped: number }[] = [];
  const { nearbyDetours } = nearbyModule;
  vi.spyOn(nearbyModule, 'nearbyDetours').mockImplementation((...args) => {
    if (off) return { pays: () => false, drop: (ids) => ids.length };
    const { pays, drop } = nearbyDetours(...args);
    const watched = (ids: Int32Array) => {
      const left = drop(ids);
      calls.push({ given: ids.length, dropped: ids.length - left });
      return left;
    };
    return { pays, drop: watched };
  });
  return calls;
}

afterEach(() => vi.restoreAllMocks());

test('keeps the same edges as brute force on small graphs, directed or not, around any kept edges', () => {
  const stretches = fc.constantFrom(1, 1.1, 1.5, 2, 3, 4, 7, 1e300);
  fc.assert(
    fc.property(
      fc.nat(10_000),
      stretches,
      fc.boolean(),
      fc.nat(2),
      (seed, stretch, directed, share) => {
        const graph = directed ? smallDirectedGraph(seed) : smallGraph(seed);
        const fixed = Int32Array.from(graph.weights.keys()).filter(
          (edge) => (edge * 7) % 11 < share,
        );
        expectBruteForce(graph, stretch, fixed);
      },
    ),
    { seed: 1, numRuns: 600 },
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
  'unweighted arcs': () => oriented(LARGE.unweighted()),
  'arcs with zeros and ties': () => oriented(LARGE['zeros and ties']()),
  'few edges and few weights': () =>
    generate('random', { vertices: 1500, edges: 3000, maxWeight: 4 }),
  'few arcs': () => oriented(generate('geometric', { vertices: 4000, degree: 5 })),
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

test.each(['zeros and ties', 'arcs with zeros and ties'])(
  'the graph with %s is large enough for landmarks',
  (name) => {
    const spy = vi.spyOn(Landmarks.prototype, 'dropThroughNext');
    greedyEdges(LARGE[name](), NONE, times(3));
    expect(spy).toHaveBeenCalled();
  },
);

test.each(['unweighted', 'unweighted arcs', 'narrow weights'])(
  'the graph "%s" is large enough for the two-hop table to drop edges, by the stride and in bulk',
  (name) => {
    const calls = watchTwoHops('dropWithinThree');
    greedyEdges(LARGE[name](), NONE, times(3));
    const sizes = calls
      .filter(({ first, result }) => (result as number) < (first as Int32Array).length)
      .map(({ first }) => (first as Int32Array).length);
    expect(sizes).toContain(64);
    expect(Math.max(...sizes)).toBeGreaterThan(1024);
  },
);

test.each([false, true])(
  'keeps the same edges as brute force with nearby detours; directed %s',
  (directed) => {
    vi.spyOn(Landmarks.prototype, 'canHelp').mockReturnValue(false);
    const calls = watchNearby();
    expectBruteForce(generate('geometric', { vertices: 1500, degree: 40, directed }), 3);
    expect(calls.some(({ given, dropped }) => given <= 64 && dropped > 0)).toBe(true);
    expect(calls.some(({ dropped }) => dropped > 2000)).toBe(true);
  },
);

test('keeps the same edges as brute force when a level search gives up', () => {
  const path = Array.from({ length: 300 }, (_, at) => [at, at + 1, 1] as const);
  const chords = Array.from({ length: 40 }, (_, at) => [at, 300 - at, 110 - at] as const);
  const graph = Graph.fromEdges([...path, ...chords]);
  const { levelSearch } = levelModule;
  vi.spyOn(levelModule, 'levelSearch').mockImplementation((...args) => {
    const levels = levelSearch(...args);
    return {
      ...levels,
      within: (source, target, limit) => levels.within(source, target, limit, 9),
    };
  });
  const bounded = vi.spyOn(BoundedSearch.prototype, 'lengthWithin');
  expectBruteForce(graph, 3);
  expect(bounded).toHaveBeenCalled();
});

test.each(['unweighted', 'unweighted arcs'])(
  'keeps the same edges as brute force when the two-hop table starts from kept edges: %s',
  (name) => {
    const graph = LARGE[name]();
    const fixed = Int32Array.from(graph.weights.keys()).filter((edge) => edge % 23 === 0);
    expectBruteForce(graph, 3, fixed);
  },
);

test('keeps the same edges as brute force when a hub makes the two-hop table too dear', () => {
  const rim = generate('random', { vertices: 600, edges: 2000, minWeight: 2, maxWeight: 9 });
  const spokes = Array.from({ length: 500 }, (_, vertex) => [-1, vertex, 1] as const);
  const links = watchTwoHops('link');
  expectBruteForce(Graph.fromEdges([...spokes, ...rim.toEdges()]), 3);
  expect(links.length).toBeGreaterThan(0);
  expect(links.length).toBeLessThan(spokes.length);
});

test('keeps the same edges as brute force around a hub of heavy edges that must stay', () => {
  const graph = generate('random', { vertices: 1200, edges: 1500, maxWeight: 9 });
  const spokes = Array.from(
    { length: 1200 },
    (_, end) => [-1, end, end < 1000 ? 14 - end / 500 : 2] as const,
  );
  expectBruteForce(
    Graph.fromEdges([...spokes, ...graph.toEdges()]),
    3,
    Int32Array.from(Array(1000).keys()),
  );
});

test('keeps the same edges as brute force when rows with no hub are left unsorted', () => {
  const graph = generate('random', { vertices: 200, edges: 4000, maxWeight: 1000 });
  const falling = graph.subgraph(greedyOrder(graph).reverse());
  const fixed = Int32Array.from(falling.weights.keys()).filter((edge) => edge % 10 > 0);
  expect(Math.max(...falling.degrees)).toBeLessThan(64);
  expectBruteForce(falling, 1.2, fixed);
});

test.each([false, true])(
  'keeps the same edges as brute force with shared searches; directed %s',
  (directed) => {
    vi.spyOn(Landmarks.prototype, 'canHelp').mockReturnValue(false);
    vi.spyOn(twoHopsModule, 'suitsTwoHops').mockReturnValue(false);
    watchNearby({ off: true });
    const searchFrom = vi.spyOn(SharedSearches.prototype, 'searchFrom');
    for (const stretch of [1.5, 3]) {
      expectBruteForce(generate('geometric', { vertices: 500, degree: 50, directed }), stretch);
    }
    expect(searchFrom).toHaveBeenCalled();
  },
);

test('the forest that is kept first changes nothing, whatever else must stay', () => {
  const suits = vi.spyOn(twoHopsModule, 'suitsTwoHops').mockReturnValue(false);
  for (let seed = 0; seed < 300; seed++) {
    const graph = seed % 4 === 0 ? smallDirectedGraph(seed) : smallGraph(seed);
    const fixed = Int32Array.from(graph.weights.keys()).filter((edge) => edge % 9 < (seed % 7) - 4);
    expectBruteForce(graph, [1, 1.5, 3, 9][(seed >> 2) % 4], fixed);
  }
  expect(suits).toHaveBeenCalled();
});

test('keeps the same edges as brute force on a road map large enough to be screened', () => {
  const calls = watchNearby();
  expectBruteForce(generate('geometric', { vertices: 34_000, degree: 6 }), 2);
  expect(calls.some(({ given, dropped }) => given > 1024 && dropped > 0)).toBe(true);
});

test('landmarks spare the long searches in a deep tree', () => {
  const graph = generate('wide-weights', { vertices: 20_000, edges: 80_000 });
  const within = vi.spyOn(EdgeSearches.prototype, 'within');
  greedyEdges(graph, NONE, times(100));
  expect((within.mock.contexts[0] as EdgeSearches).work).toBeLessThan(20 * graph.size);
});

test('adds edges in order of weight, so that the kept rows rise', () => {
  const kept = new EdgeSet(LARGE['few edges and few weights']());
  const { starts, ends, weights } = kept.adjacency;
  addGreedyEdges(kept, times(3));
  const rows = Array.from(starts, (start, vertex) => weights.slice(start, ends[vertex]));
  expect(rows.join(' ')).toBe(rows.map((row) => row.slice().sort()).join(' '));
});

test('takes a limit that is no multiple of the weight', () => {
  const graph = LARGE['narrow weights']();
  for (const limitFor of [(weight: number) => weight + 250, (weight: number) => weight ** 2 / 40]) {
    expect(new Set(greedyEdges(graph, NONE, limitFor))).toEqual(
      new Set(bruteForce(graph, limitFor, NONE)),
    );
  }
});

test('an allowance ends the same choice early, by the work of bounded searches alone', () => {
  const levelSearch = vi.spyOn(levelModule, 'levelSearch');
  const graph = LARGE['narrow weights']();
  const all = bruteForce(graph, times(3), NONE);
  const sizes = [2000, 50_000, 1e12].map((allowance) => {
    const kept = new EdgeSet(graph);
    addGreedyEdges(kept, times(3), { allowance });
    expect(new Set(kept.ids())).toEqual(new Set(all.slice(0, kept.size)));
    return kept.size;
  });
  expect(sizes[0] < sizes[1] && sizes[1] < sizes[2] && sizes[2] === all.length).toBe(true);
  expect(levelSearch).not.toHaveBeenCalled();
});

test('unspannedEdges gives just the edges that have no detour among the kept', () => {
  const graph = LARGE['zeros and ties']();
  const { sources, targets, weights } = graph;
  const kept = new EdgeSet(
    graph,
    [...weights.keys()].filter((edge) => edge % 5 === 0),
  );
  const paths = new ShortestPaths(kept);
  const expected = [...weights.keys()].filter((edge) => {
    const limit = times(3)(weights[edge]);
    return paths.from(sources[edge], { limit }).distance[targets[edge]] > limit;
  });
  expect([...unspannedEdges(graph, kept.ids(), times(3)).sort()]).toEqual(expected);
});
