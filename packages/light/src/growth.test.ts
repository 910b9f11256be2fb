import { generate } from '@graph-spanners/generators';
import { minimumSpanningForest } from '@graph-spanners/shortest-paths';
import { expect, test } from 'vitest';
import { lightNearAdditive, lightNet } from './index';

// Keeping a fixed share of these graphs' edges would give exponents of 2 and at least 1.
const random = (vertices) =>
  generate('random', { vertices, edges: vertices ** 2 / 8, minWeight: 100, maxWeight: 1000 });
const geometric = (vertices) => generate('geometric', { vertices, degree: vertices / 4 });

/** A dense core, and √n/2 outliers that are far enough from it and each other to be net points. */
function withOutliers(vertices) {
  const core = random(vertices);
  const far = 1000 * Math.sqrt(vertices);
  const isOutlier = (vertex) => vertex < Math.sqrt(vertices) / 2;
  const { sources, targets } = core;
  const weights = core.weights.map((weight, edge) => {
    const outliers = Number(isOutlier(sources[edge])) + Number(isOutlier(targets[edge]));
    return outliers === 2 ? 0 : weight + outliers * far;
  });
  const apart = core.withEdges({ sources, targets, weights });
  return apart.subgraph(Int32Array.from(weights.keys()).filter((edge) => weights[edge] > 0));
}

const [SMALL, LARGE] = [144, 576];

/** The exponents of n with which the size and the lightness grow. */
function exponents(family, buildSeveral) {
  const [small, large] = [SMALL, LARGE].map((order) => {
    const graph = family(order);
    const results = buildSeveral(graph).map((result) => result.graph);
    const tree = graph.subgraph(minimumSpanningForest(graph));
    return {
      size: results.reduce((sum, { size }) => sum + size, 0),
      lightness: results.reduce((sum, { totalWeight }) => sum + totalWeight / tree.totalWeight, 0),
    };
  });
  const slope = (of) => Math.log(large[of] / small[of]) / Math.log(LARGE / SMALL);
  return { size: slope('size'), lightness: slope('lightness') };
}

test.each([random, geometric])('light-near-additive grows as stated on family %#', (family) => {
  // Below k = 4 the bound on the size is n² or more.
  const k = 6;
  const { size, lightness } = exponents(family, (graph) =>
    [1, 2, 3, 4].map((seed) => lightNearAdditive(graph, { k, epsilon: 0.2, seed })),
  );
  expect(size).toBeLessThan(1 + 3 / k);
  // The bound hides a factor of log² n, which between these orders is worth n^0.35.
  expect(lightness).toBeLessThan(1 / k + 0.35);
});

test('light-net grows as stated where its size bound applies and the net has √n/2 points', () => {
  const { size, lightness } = exponents(withOutliers, (graph) => {
    const result = lightNet(graph);
    expect(result.warnings).toEqual([]);
    expect(result.parameters.netSize).toBe(Math.sqrt(graph.order) / 2);
    return [result];
  });
  expect(size).toBeLessThan(3 / 2);
  expect(lightness).toBeLessThan(1 / 2);
});
