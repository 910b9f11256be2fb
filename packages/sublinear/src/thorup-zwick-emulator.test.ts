import { Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { expect, test } from 'vitest';
import { thorupZwickEmulator } from './index';

test('the result is marked as an emulator, and has weighted edges that the input lacks', () => {
  const result = thorupZwickEmulator(generate('blob-chain'));
  expect(result.kind).toBe('emulator');
  expect(result).not.toHaveProperty('edgeIds');
  expect(result.graph.weighted).toBe(true);
  expect(result.graph.maxWeight).toBeGreaterThan(1);
});

test('warns only when it has more edges than the input', () => {
  const result = thorupZwickEmulator(generate('grid'));
  expect(result.warnings).toEqual([
    expect.stringContaining(
      `${result.size.toLocaleString('en-US')} edges, more than the input's 760`,
    ),
  ]);
  expect(thorupZwickEmulator(generate('complete')).warnings).toEqual([]);
});

test('refuses, before any search, a top level with too many pairs', () => {
  const order = 1_100_000;
  const targets = new Int32Array(order).map((_, vertex) => vertex);
  const star = Graph.fromArrays({ order, sources: new Int32Array(order), targets });
  const onProgress = () => expect.unreachable();
  expect(() => thorupZwickEmulator(star, { k: 2, onProgress })).toThrow(
    expect.objectContaining({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringMatching(/Raise `k`/),
    }),
  );
});

test('the order in which threads take the parts does not matter', () => {
  const graph = generate('random', { vertices: 400, edges: 900 });
  const backwards = (job, input, parts) => {
    const doPart = job.prepare(input);
    return Array.from({ length: parts }, (_, at) => doPart(parts - 1 - at)).reverse();
  };
  expect(thorupZwickEmulator(graph, { jobRunner: backwards }).edges).toEqual(
    thorupZwickEmulator(graph).edges,
  );
});
