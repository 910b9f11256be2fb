import { Graph } from '@graph-spanners/core';
import { expect, test } from 'vitest';
import { emulatorHierarchy, spannerHierarchy } from './hierarchies';

const ORDER = 2 ** 15;
const graph = Graph.fromArrays({ order: ORDER, sources: [], targets: [] });
const exponentsOf = (levels) =>
  levels.map(({ members }) => Math.log(members.length) / Math.log(ORDER));
const near = (exponents) => exponents.map((exponent) => expect.closeTo(exponent, 1));

test("the spanners' level i has about n^(1−i/k) vertices", () => {
  expect(exponentsOf(spannerHierarchy(graph, 3, 1))).toEqual(near([1, 2 / 3, 1 / 3]));
});

test("the emulator's level i has about n^(1−(2^i−1)ν) vertices, where ν = 1/(2^k − 1)", () => {
  expect(exponentsOf(emulatorHierarchy(graph, 2, 1))).toEqual(near([1, 2 / 3]));
  expect(exponentsOf(emulatorHierarchy(graph, 4, 1))).toEqual(near([1, 14 / 15, 12 / 15, 8 / 15]));
});

test("the emulator's top level stays near √n when k is far above log n", () => {
  expect(exponentsOf(emulatorHierarchy(graph, 24, 1))[23]).toBeCloseTo(1 / 2, 1);
});
