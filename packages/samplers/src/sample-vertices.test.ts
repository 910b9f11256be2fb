import { Graph } from '@graph-spanners/core';
import { expect, test } from 'vitest';
import { seeded } from './random';
import { sampleVertices } from './sample-vertices';

const graph = Graph.fromArrays({ order: 20_000, sources: [], targets: [] });

test('a sample has about the expected size, and follows the seed', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => sampleVertices(graph, 0.1, seeded(seed)));
  expect(Math.abs(first.length - 2000)).toBeLessThan(150);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('a probability of 0 takes no vertex, and one of 1 or more takes all', () => {
  expect([0, 1, 7].map((p) => sampleVertices(graph, p, seeded(1)).length)).toEqual([
    0, 20_000, 20_000,
  ]);
});
