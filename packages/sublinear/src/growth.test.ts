import { generate } from '@graph-spanners/generators';
import { expect, test } from 'vitest';
import { nearAdditive, thorupZwickBalls, thorupZwickClusters, thorupZwickEmulator } from './index';

// A quarter of all pairs are joined, so keeping any fixed share would give an exponent of 2.
const [small, large] = [64, 640].map((vertices) =>
  generate('random', { vertices, edges: vertices ** 2 / 8 }),
);
const SEEDS = Array.from({ length: 8 }, (_, seed) => seed);
const SAMPLING_NOISE = 0.08;

const cases = [2, 3, 4].flatMap((k) => [
  { build: thorupZwickBalls, k, exponent: 1 + 1 / k },
  { build: thorupZwickClusters, k, exponent: 1 + 1 / k },
  { build: thorupZwickEmulator, k, exponent: 1 + 1 / (2 ** k - 1) },
  { build: nearAdditive, k, exponent: 1 + 1 / (2 ** k - 1) },
]);

test.each(cases)('$build.name grows no faster than stated for k = $k', ({ build, k, exponent }) => {
  const meanSize = (graph) =>
    SEEDS.reduce((sum, seed) => sum + build(graph, { k, seed }).size, 0) / SEEDS.length;
  const size = meanSize(large);
  expect(Math.log10(size / meanSize(small))).toBeLessThan(exponent + SAMPLING_NOISE);
  expect(size).toBeLessThan(k * large.order ** exponent);
});
