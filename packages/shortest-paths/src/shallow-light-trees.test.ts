import { atMost, type Edge, Graph } from '@graph-spanners/core';
import { oracleDistances, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShallowLightTrees } from './shallow-light-trees';

const toRoots = (graph, roots) => {
  const d = oracleDistances(graph);
  return d.map((row) => Math.min(...roots.map((root) => row[root])));
};

/** Prim's algorithm from the roots, with no heap. */
function lightestForest(graph, roots) {
  const inside = new Set(roots);
  for (let total = 0; ;) {
    const leaving = graph.toEdges().filter(([u, v]) => inside.has(u) !== inside.has(v));
    if (leaving.length === 0) return total;
    const [u, v, weight = 1] = leaving.reduce((best, edge) => (edge[2] < best[2] ? edge : best));
    inside.add(u).add(v);
    total += weight;
  }
}

/** A path of light edges whose every vertex has a spoke to vertex 0. */
function fan(order) {
  const edges: Edge<number>[] = [];
  for (let v = 1; v < order; v++) edges.push([0, v, 10], [v, Math.min(v + 1, order - 1), 1]);
  return Graph.fromEdges(edges);
}

function expectShallowAndLight(graph, trees, roots, epsilon) {
  const forest = graph.subgraph(trees.from(roots));
  const [before, after] = [graph, forest].map((within) => toRoots(within, roots));
  expect(after.filter((length, v) => !atMost(length, (1 + epsilon) * before[v]))).toEqual([]);
  expect(forest.size).toBe(before.filter(Number.isFinite).length - new Set(roots).size);
  expect(atMost(forest.totalWeight, (1 + 2 / epsilon) * lightestForest(graph, roots))).toBe(true);
}

test('each tree or forest is shallow, light and spans what its roots can reach', () => {
  const rootLists = fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), { maxLength: 3 });
  const epsilons = fc.constantFrom(1e-6, 0.1, 0.5, 2, 50);
  const property = fc.property(fc.nat(5000), epsilons, rootLists, (seed, epsilon, lists) => {
    const graph = smallGraph(seed);
    const trees = new ShallowLightTrees(graph, epsilon);
    for (const list of [[0], ...lists]) {
      const roots = list.map((root) => root % graph.order);
      expectShallowAndLight(graph, trees, roots, epsilon);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test.each([0.3, 1, 4])(
  'meets both bounds for ε = %s where the lightest tree is deep and the shallowest heavy',
  (epsilon) => {
    const graph = fan(120);
    expectShallowAndLight(graph, new ShallowLightTrees(graph, epsilon), [0], epsilon);
    expectShallowAndLight(graph, new ShallowLightTrees(graph, epsilon), [0, 60], epsilon);
  },
);

test('the way back up the tour lets a vertex share the spoke of a later one', () => {
  const graph = fan(5);
  const tree = graph.subgraph(new ShallowLightTrees(graph, 0.25).from(0));
  expect(toRoots(tree, [0])).toEqual([0, 10, 11, 11, 10]);
});

test('no roots give no edges', () => {
  expect(new ShallowLightTrees(fan(5), 1).from([])).toHaveLength(0);
});

test('a path of 100,000 vertices does not overflow the stack', () => {
  const sources = new Int32Array(99_999).map((_, v) => v);
  const path = Graph.fromArrays({ order: 100_000, sources, targets: sources.map((v) => v + 1) });
  expect(new ShallowLightTrees(path, 1).from(0)).toHaveLength(99_999);
});

test('refuses an ε that is not positive, and a root that is not a vertex', () => {
  expect(() => new ShallowLightTrees(fan(5), 0)).toThrow(/`epsilon` is 0/);
  expect(() => new ShallowLightTrees(fan(5), 1).from(5)).toThrow(/5 is not a vertex index/);
});
