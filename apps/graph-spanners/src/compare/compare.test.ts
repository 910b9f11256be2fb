import { type Construction, EdgeSet, startRun } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { expect, test } from 'vitest';
import { keepAll } from '../../test/keep-all';
import { compare, constructions } from '../index';

const hops = generate('random', { vertices: 50, edges: 500 });
const idsOf = (rows: readonly { algorithm: string }[]) => rows.map(({ algorithm }) => algorithm);

test('every construction is ranked or left out with its reason, emulators apart', () => {
  const { results, leftOut, stopped } = compare(hops);
  expect(stopped).toEqual([]);
  expect(idsOf([...results, ...leftOut]).sort()).toEqual(constructions.map(({ id }) => id).sort());
  expect(leftOut).toContainEqual({ algorithm: 'subset-2w', reason: 'needs `subset`' });
  expect(results.every(({ verification }) => verification.holds)).toBe(true);
  const sizes = results.filter(({ kind }) => kind === 'subgraph').map(({ edges }) => edges);
  expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
  expect(results.at(-1)).toMatchObject({ kind: 'emulator', rank: 1 });
});

test('with a budget, only those that meet it run', () => {
  const { results, leftOut } = compare(hops, { additive: 2 });
  expect(idsOf(results)).toEqual(
    expect.arrayContaining(['path-buying', 'additive-2', 'additive-2w']),
  );
  expect(leftOut).toContainEqual({
    algorithm: 'additive-8w',
    reason: expect.stringContaining('d + 8W'),
  });
  for (const { verification } of results) expect(verification.maxError).toBeLessThanOrEqual(2);
});

test('constructions from outside take part: a broken one ranks last, an endless one is stopped', () => {
  const broken: Construction = {
    ...keepAll,
    id: 'broken',
    build: (graph, options) => startRun(broken, graph, options).subgraph(new EdgeSet(graph)),
  };
  const endless: Construction = {
    ...keepAll,
    id: 'endless',
    build(_, { onProgress }) {
      for (;;) onProgress?.({ phase: 'waiting', done: 0, total: 1 });
    },
  };
  const { results } = compare(hops, { algorithms: [broken, keepAll, 'greedy'] });
  expect(idsOf(results)).toEqual(['greedy', 'keep-all', 'broken']);
  expect(results[2].verification.holds).toBe(false);
  expect(idsOf(compare(hops, { algorithms: [endless], timeLimit: 0.05 }).stopped)).toEqual([
    'endless',
  ]);
});
