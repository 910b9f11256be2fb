import { demandOf, type DemandOptions, Graph } from '@graph-spanners/core';
import { expect, test } from 'vitest';
import { unconnectedWarnings } from './unconnected-warnings';

const graph = Graph.fromEdges(
  [
    ['a', 'b'],
    ['b', 'c'],
    ['x', 'y'],
  ],
  { vertices: ['alone'] },
);
const warningsFor = (options: DemandOptions): string[] =>
  unconnectedWarnings(graph, demandOf(graph, options));

test("counts a subset's pairs that lie in different components", () => {
  expect(warningsFor({ subset: ['a', 'x', 'c', 'alone', 'y'] })).toEqual([
    'Skipped 8 of 10 demanded pairs, which the input does not connect.',
  ]);
});

test('counts the listed pairs that lie in different components', () => {
  expect(
    warningsFor({
      pairs: [
        ['a', 'c'],
        ['a', 'x'],
        ['y', 'x'],
      ],
    }),
  ).toEqual(['Skipped 1 of 3 demanded pairs, which the input does not connect.']);
});

test('says nothing when every demanded pair is connected, or all pairs are covered', () => {
  expect(warningsFor({ subset: ['a', 'c'] })).toEqual([]);
  expect(warningsFor({ pairs: [] })).toEqual([]);
  expect(warningsFor({})).toEqual([]);
});
