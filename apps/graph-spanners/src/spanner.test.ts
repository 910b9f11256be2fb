import { generate } from '@graph-spanners/generators';
import { oracleViolation, smallGraph } from '@graph-spanners/testkit';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { keepAll } from '../test/keep-all';
import { constructions, type Edge, spanner, type SpannerOptions, verify } from './index';

const roads: Edge<string>[] = [
  ['a', 'b', 4],
  ['b', 'c', 3],
  ['a', 'c', 5],
];
const hops = generate('random', { vertices: 60, edges: 600 });
const lengths = generate('geometric', { vertices: 80, degree: 20 });

test('edges go in and come out with the keys that they had', () => {
  const result = spanner(roads, { stretch: 1.5 });
  expect(result.edges).toEqual(roads.slice(0, 2));
  expect(verify(roads, result).holds).toBe(true);
  expectTypeOf(result.edges).toEqualTypeOf<Edge<string>[]>();
  expect(
    spanner([
      [1, 2],
      [2, 3],
    ]).edges,
  ).toEqual([
    [1, 2],
    [2, 3],
  ]);
});

test.each<[SpannerOptions, string]>([
  [{ stretch: 1.5 }, 'greedy'],
  [{ additive: 0 }, 'greedy'],
  [{ additive: 2 }, 'path-buying'],
  [{ stretch: 1.1, additive: '2L' }, 'path-buying'],
  [{ stretch: 1.1, subset: [0, 9, 70] }, 'path-buying'],
  [{ pairs: [[0, 70]] }, 'path-buying'],
])('for %j, auto picks %s', (options, algorithm) => {
  const result = spanner(lengths, options);
  expect(result.algorithm).toBe(algorithm);
  expect(oracleViolation(lengths, result)).toBeUndefined();
});

test('with no budget the stretch is 3, and the result says so', () => {
  const { guarantee, warnings } = spanner(roads);
  expect(guarantee).toMatchObject({ stretch: 3 });
  expect(warnings).toEqual([expect.stringContaining('stretch is 3')]);
});

test.each(constructions)('$id runs by its id, and its result survives JSON', ({ id, accepts }) => {
  const demand = { all: {}, subset: { subset: [0, 5, 9] }, pairs: { pairs: [[0, 5]] } }[
    accepts.covers[0]
  ];
  const result = spanner(hops, { algorithm: id, ...demand } as SpannerOptions);
  expect(result.algorithm).toBe(id);
  expect(verify(hops, JSON.parse(JSON.stringify(result))).holds).toBe(true);
});

test('whatever a named construction accepts, it meets', () => {
  const budgets: SpannerOptions[] = [
    { stretch: 2 },
    { stretch: 5 },
    { additive: 4 },
    { additive: '7L' },
    { stretch: 1.5, additive: '3W' },
  ];
  let accepted = 0;
  for (const graph of [
    smallGraph(18),
    smallGraph(9),
    smallGraph(8),
    generate('flower', { count: 4 }),
  ]) {
    for (const { id } of constructions) {
      for (const budget of budgets) {
        let result;
        try {
          result = spanner(graph, { ...budget, algorithm: id } as SpannerOptions);
        } catch (error) {
          expect(error).toMatchObject({
            code: expect.stringMatching(/BUDGET_NOT_MET|UNSUPPORTED_INPUT/),
          });
          continue;
        }
        accepted++;
        expect(verify(graph, result, budget).holds, `${id} ${JSON.stringify(budget)}`).toBe(true);
      }
    }
  }
  expect(accepted).toBeGreaterThan(100);
});

test('a construction that cannot meet the budget is refused, with those that can', () => {
  expect(() => spanner(hops, { algorithm: 'additive-8w', additive: 2 })).toThrow(
    /does not meet the budget.*path-buying, additive-2,/,
  );
  expect(() => spanner(lengths, { algorithm: 'additive-2' })).toThrow(/unweighted.*greedy/);
  expect(() => spanner(lengths, { algorithm: 'subset-2w' })).toThrow('needs `subset`');
});

test('a wrong option fails to compile, and at run time names the right one', () => {
  // @ts-expect-error a misspelt name
  expect(() => spanner(roads, { strech: 2 })).toThrow('Did you mean `stretch`?');
  // @ts-expect-error another construction's
  expect(() => spanner(roads, { algorithm: 'greedy', k: 2 })).toThrow('baswana-sen');
  // @ts-expect-error a misspelt name
  expect(() => spanner(roads, { algorithm: 'gredy' })).toThrow('Did you mean greedy?');
});

test('pruning follows any subgraph construction, and no emulator', () => {
  const plain = spanner(hops, { algorithm: 'additive-2' });
  const pruned = spanner(hops, { algorithm: 'additive-2', prune: true });
  expect(pruned.size).toBeLessThan(plain.size);
  expect(oracleViolation(hops, pruned)).toBeUndefined();
  expect(() => spanner(hops, { algorithm: 'thorup-zwick-emulator', prune: true })).toThrow(
    'emulator',
  );
});

test("verify checks a result's edges as they are now", () => {
  const result = spanner(roads, { stretch: 1.5 });
  expect(verify(roads, result, { stretch: 1.2 }).holds).toBe(false);
  result.edges.pop();
  expect(verify(roads, result)).toMatchObject({ holds: false, disconnectedPairs: 2 });
});

test('a construction from outside is built, with its own options', () => {
  expect(spanner(roads, { algorithm: keepAll, label: 7, stretch: 2 })).toMatchObject({
    algorithm: 'keep-all',
    size: 3,
    parameters: { label: 7 },
  });
});

describe('an edge budget', () => {
  test('is met at a stretch near the smallest that fits', () => {
    const result = spanner(lengths, { edges: 200 });
    const stretch = result.parameters.stretch as number;
    expect(result.size).toBeLessThanOrEqual(200);
    expect(spanner(lengths, { stretch: 1 + 0.97 * (stretch - 1) }).size).toBeGreaterThan(200);
    expect(oracleViolation(lengths, result)).toBeUndefined();
  });

  test('may be a share, and counts whole hops on an unweighted graph', () => {
    expect(spanner(hops, { edges: '100%' }).parameters.stretch).toBe(1);
    expect(spanner(hops, { edges: '60%' }).parameters.stretch).toBe(2);
  });

  test('can be a spanning forest, and no less', () => {
    expect(spanner(hops, { edges: 59 }).size).toBe(59);
    expect(() => spanner(hops, { edges: 58 })).toThrow('Allow at least 59');
  });

  test('takes the place of a stretch', () => {
    expect(() => spanner(hops, { edges: 100, stretch: 2 })).toThrow('looks for the stretch itself');
  });
});
