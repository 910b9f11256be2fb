import { generate } from '@graph-spanners/generators';
import { conformance } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { baswanaSen, baswanaSenConstruction } from './baswana-sen';

for (const k of [1, 2, 3]) conformance(baswanaSenConstruction, { test, options: { k } });

test.each([2, 3, 4])('keeps fewer than k·n^(1+1/k) edges of a complete graph, for k = %i', (k) => {
  const graph = generate('complete', { vertices: 400, minWeight: 1000, maxWeight: 2000 });
  const sizes = [1, 2, 3, 4].map((seed) => baswanaSen(graph, { k, seed }).size);
  expect(sizes.reduce((a, b) => a + b) / sizes.length).toBeLessThan(k * 400 ** (1 + 1 / k));
});

test('on a tie, vertices join the same cluster', () => {
  const graph = generate('random', { vertices: 400, edges: 40_000 });
  const { degrees } = baswanaSen(graph).graph;
  expect(Math.max(...degrees)).toBeGreaterThan(150);
});

test('lowers a k that is past log n, and says so', () => {
  expect(baswanaSen(generate('grid', { size: 4 }), { k: 1000 }).parameters).toEqual({ k: 4 });
});
