import { Graph } from '@graph-spanners/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleHierarchy } from './hierarchy';
import { seeded } from './random';

const edgeless = (order) => Graph.fromArrays({ order, sources: [], targets: [] });
const sizesOf = (levels) => levels.map(({ members }) => members.length);

test('levels nest, and each vertex is a centre of exactly one', () => {
  const counts = fc.integer({ min: 1, max: 6 });
  const chances = fc.constantFrom(0, 0.2, 0.7, 1);
  const property = fc.property(fc.nat(50), counts, chances, fc.nat(), (n, count, chance, seed) => {
    const levels = sampleHierarchy(edgeless(n), count, chance, seeded(seed));
    expect(levels).toHaveLength(count);
    let expected = Array.from({ length: n }, (_, vertex) => vertex);
    for (const { members, centers, promoted } of levels) {
      expect([...members]).toEqual(expected);
      expect([...centers]).toEqual(expected.filter((vertex) => !promoted.includes(vertex)));
      expected = expected.filter((vertex) => promoted.includes(vertex));
    }
    expect(expected).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test('each level rises with its own probability', () => {
  const chances = [0.5, 0.1, 1, 0];
  const sizes = sizesOf(sampleHierarchy(edgeless(40_000), 5, (i) => chances[i], seeded(1)));
  chances.forEach((chance, i) => expect(sizes[i + 1] / sizes[i]).toBeCloseTo(chance, 1.7));
});

test('the seed fixes the levels', () => {
  const draw = (seed) => sampleHierarchy(edgeless(100), 3, 0.5, seeded(seed));
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
});

test('refuses a count or a probability that is out of range', () => {
  expect(() => sampleHierarchy(edgeless(3), 0, 0.5, seeded(1))).toThrow(/`count` is 0/);
  expect(() => sampleHierarchy(edgeless(3), 2, 1.5, seeded(1))).toThrow(/`probability` is 1.5/);
  expect(() => sampleHierarchy(edgeless(3), 2, () => NaN, seeded(1))).toThrow(/is NaN/);
});
