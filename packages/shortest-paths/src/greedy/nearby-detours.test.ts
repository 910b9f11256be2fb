import { Graph } from '@graph-spanners/core';
import { expect, test } from 'vitest';
import { Detours } from './detours';
import { nearbyDetours } from './nearby-detours';

/** Edges from each of the first `count` vertices to the one `span` further on. */
const chords = (count: number, span: number, weight: number) =>
  Array.from({ length: count }, (_, at) => [at, at + span, weight] as const);
const range = (start: number, end: number) =>
  Int32Array.from({ length: end - start }, (_, at) => start + at);

test('waits for short searches, drops what is near, and once it does not pay leaves the rest in order', () => {
  const [path, near, far] = [chords(5000, 1, 1), chords(500, 2, 1), chords(4000, 900, 200)];
  const graph = Graph.fromEdges([...path, ...near, ...far]);
  const detours = new Detours(graph, range(0, 5000), (weight) => 3 * weight, true);
  const nearby = nearbyDetours(detours, () => {});
  const ids = range(5000, 9500);
  expect(nearby.drop(ids)).toBe(4500);

  for (const edge of range(5000, 5100)) detours.spans(edge);
  expect(nearby.pays()).toBe(true);
  expect(ids.subarray(0, nearby.drop(ids))).toEqual(range(5500, 9500));
  expect(nearby.pays()).toBe(false);
});
