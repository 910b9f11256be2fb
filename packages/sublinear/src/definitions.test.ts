import type { Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleDistances, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emulatorHierarchy, spannerHierarchy } from './hierarchies';
import { nearAdditive, thorupZwickBalls, thorupZwickClusters, thorupZwickEmulator } from './index';

// Each construction against the paper's sets, worked out from all distances. Small graphs often
// have an empty level, or a component that a level misses.

const unweighted = (graph) => graph.withEdges({ sources: graph.sources, targets: graph.targets });
const seeds = fc.nat(5000);
const unweightedGraphs = fc.oneof(
  seeds.map((seed) => unweighted(smallGraph(seed))),
  seeds.map((seed) => generate('random', { vertices: 80, edges: 70 + (seed % 90), seed })),
  seeds.map((seed) => generate('blob-chain', { count: 18, size: 4, seed })),
);

function forAll(graphs: fc.Arbitrary<Graph>, check: (graph, options, d) => void) {
  const options = fc.record({ k: fc.integer({ min: 2, max: 4 }), seed: seeds });
  const property = fc.property(graphs, options, (graph, chosen) =>
    check(graph, chosen, oracleDistances(graph)),
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
}

const distanceTo = (set, row) => Math.min(...[...set].map((vertex) => row[vertex]));

/** Those of `among` that are nearer than the next level, and the lowest of its nearest vertices. */
function closedBall(row, among, promoted): number[] {
  const radius = distanceTo(promoted, row);
  const pivot = [...promoted].filter((w) => row[w] === radius && radius < Infinity).slice(0, 1);
  return [...among].filter((w) => row[w] < radius).concat(pivot);
}

/** Figure 5, as each vertex with those that it is joined to. */
function emulatorSets(graph, { k, seed }, d): [number, number[]][] {
  return emulatorHierarchy(graph, k, seed).flatMap(({ members, promoted }) =>
    [...members].map((u): [number, number[]] => [u, closedBall(d[u], members, promoted)]),
  );
}

/** The result keeps the distance from each root to its targets, and has no edge that serves none. */
function expectShortestPaths(result, d, sets: [number, number[]][]) {
  const after = oracleDistances(result.graph);
  const pairs = sets.flatMap(([root, targets]) => targets.map((target) => [root, target]));
  expect(pairs.filter(([u, v]) => after[u][v] !== d[u][v])).toEqual([]);
  const serves = ([a, b, weight = 1], [u, v]) =>
    Math.min(d[u][a] + d[b][v], d[u][b] + d[a][v]) + weight === d[u][v];
  expect(result.edges.filter((edge) => !pairs.some((pair) => serves(edge, pair)))).toEqual([]);
}

test('thorup-zwick-balls is a shortest-path tree over each closed ball', () => {
  forAll(unweightedGraphs, (graph, options, d) => {
    const levels = spannerHierarchy(graph, options.k, options.seed);
    const balls = levels.flatMap(({ centers, promoted }) =>
      [...centers].map((v): [number, number[]] => [v, closedBall(d[v], d.keys(), promoted)]),
    );
    expectShortestPaths(thorupZwickBalls(graph, options), d, balls);
  });
});

test('thorup-zwick-clusters is a shortest-path tree over each cluster, with zero weights too', () => {
  const weighted = seeds.map((seed) =>
    generate('random', {
      vertices: 40,
      edges: 30 + (seed % 200),
      minWeight: 0,
      maxWeight: 9,
      seed,
    }),
  );
  forAll(fc.oneof(unweightedGraphs, weighted), (graph, options, d) => {
    const levels = spannerHierarchy(graph, options.k, options.seed);
    const clusters = levels.flatMap(({ centers, promoted }) => {
      const toNext = d.map((row) => distanceTo(promoted, row));
      const cluster = (v) => [...d.keys()].filter((w) => d[v][w] < toNext[w]);
      return [...centers].map((v): [number, number[]] => [v, cluster(v)]);
    });
    expectShortestPaths(thorupZwickClusters(graph, options), d, clusters);
  });
});

test("the emulator has just Figure 5's edges, each weighing its ends' distance", () => {
  const nameOf = ([u, v, weight]) => `${Math.min(u, v)} ${Math.max(u, v)} ${weight}`;
  forAll(unweightedGraphs, (graph, options, d) => {
    const expected = emulatorSets(graph, options, d).flatMap(([u, ball]) =>
      ball.filter((v) => v !== u).map((v) => nameOf([u, v, d[u][v]])),
    );
    const { edges } = thorupZwickEmulator(graph, options);
    expect(edges.map(nameOf).sort()).toEqual([...new Set(expected)].sort());
  });
});

test('Lemma 4.1: the emulator serves a pair within Δ^i well, or leads quickly to level i + 1', () => {
  forAll(unweightedGraphs, (graph, options, d) => {
    const after = oracleDistances(thorupZwickEmulator(graph, options).graph);
    emulatorHierarchy(graph, options.k, options.seed).forEach(({ promoted }, i) => {
      for (const delta of [1, 2, 3]) {
        const reach = (delta + 4) ** i;
        const served = (u) =>
          d[u].every(
            (length, v) => length > delta ** i || after[u][v] <= length + reach - delta ** i,
          );
        const leads = (u) => distanceTo(promoted, after[u]) <= reach;
        expect([...d.keys()].filter((u) => !served(u) && !leads(u))).toEqual([]);
      }
    });
  });
});

test("near-additive is a shortest path for each of the emulator's edges up to the cut-off", () => {
  forAll(unweightedGraphs, (graph, options, d) => {
    const result = nearAdditive(graph, { ...options, epsilon: 100 });
    const longest = result.parameters.longestPath as number;
    const after = oracleDistances(result.graph);
    // Any nearest vertex of the next level will do as a pivot.
    const sets = emulatorHierarchy(graph, options.k, options.seed).flatMap(
      ({ members, promoted }) =>
        [...members].map((u): [number, number[]] => {
          const radius = distanceTo(promoted, d[u]);
          if (radius <= longest) expect(distanceTo(promoted, after[u])).toBe(radius);
          const joined = (v) =>
            d[u][v] < radius || (promoted.includes(v) && after[u][v] === radius);
          return [u, [...members].filter((v) => joined(v) && d[u][v] <= longest)];
        }),
    );
    expectShortestPaths(result, d, sets);
  });
});
