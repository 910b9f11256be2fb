import {
  coversOf,
  demandOf,
  type DemandOptions,
  type EdgeSet,
  Graph,
  type Guarantee,
  linear,
  type Subgraph,
  subgraphOf,
  withRounding,
} from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleDistances, oracleViolation, smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { budgets, demands } from '../test/arbitraries';
import { coveredPairs } from '../test/covered-pairs';
import { LimitRows } from './limit-rows';
import { edgesAsPairs } from './listed-pairs';
import { pathBuying } from './path-buying';
import { prune } from './prune';
import { removeSpareEdges } from './remove-spare-edges';
import { Rerouting } from './rerouting';

/** What some other construction might return: these edges, or all, with a claim. */
function claim(
  graph: Graph,
  guarantee: Guarantee,
  demand: DemandOptions = {},
  edgeIds?: number[],
): Subgraph {
  return subgraphOf(graph, Int32Array.from(edgeIds ?? graph.weights.keys()), {
    ...{ algorithm: 'other', guarantee, certainty: 'verified', seed: 5 },
    ...{
      covers: coversOf(graph, demandOf(graph, demand)),
      parameters: { k: 2 },
      warnings: ['kept'],
    },
  });
}

/** By brute force, and as strictly as a construction judges: the verifier allows a little more. */
function spareEdges(graph: Graph, result: Subgraph): number[] {
  const { edgeIds } = result;
  const pairs = coveredPairs(graph, result);
  return [...edgeIds].filter((edge) => {
    const after = oracleDistances(graph.subgraph(edgeIds.filter((other) => other !== edge)));
    return pairs.every(([u, v, allowed]) => after[u][v] <= withRounding(allowed));
  });
}

function expectPruned(graph: Graph, spanner: Subgraph): Subgraph {
  const pruned = prune(graph, spanner);
  expect(oracleViolation(graph, pruned)).toBeUndefined();
  expect(pruned.edgeIds.every((edge) => spanner.edgeIds.includes(edge))).toBe(true);
  expect(spareEdges(graph, pruned)).toEqual([]);
  return pruned;
}

describe('no single edge can go', () => {
  test('for any budget and pairs, from a small spanner or the whole graph', () => {
    fc.assert(
      fc.property(fc.nat(9999), budgets, demands, fc.boolean(), (seed, budget, demandOn, whole) => {
        const graph = smallGraph(seed);
        const built = pathBuying(graph, { ...budget, ...demandOn(graph) });
        expectPruned(graph, whole ? claim(graph, built.guarantee, demandOn(graph)) : built);
      }),
      { seed: 1, numRuns: 250 },
    );
  });

  const balls: Guarantee = { type: 'sublinear', form: 'balls', k: 2 };
  test.each<Guarantee>([
    balls,
    { type: 'min', of: [linear({ stretch: 3 }), { type: 'sublinear', form: 'clusters', k: 3 }] },
    { type: 'max', of: [linear({ L: 2 }), linear({ stretch: 1.5 })] },
  ])('for the guarantee %j', (guarantee) => {
    for (const graph of [
      generate('grid', { size: 7 }),
      generate('random', { vertices: 40, edges: 120 }),
    ]) {
      expect(expectPruned(graph, claim(graph, guarantee)).size).toBeLessThan(graph.size);
    }
  });

  test.each([60, 150])('where the sides of an edge are large, at +%d', (additive) => {
    const graph = generate('geometric', { vertices: 90, degree: 9 });
    const built = pathBuying(graph, { additive });
    expect(expectPruned(graph, built).size).toBeLessThan(built.size);
  });

  test('at a pure stretch, where edges that the spanner lacks rely on its own', () => {
    for (const seed of [1, 2, 3, 4]) {
      const graph = generate('random', { vertices: 40, edges: 350, seed });
      const { edgeIds } = pathBuying(graph, { additive: 1 });
      expectPruned(graph, claim(graph, linear({ stretch: 3 }), {}, [...edgeIds]));
    }
  });
});

describe('when memory runs short', () => {
  const graph = generate('geometric', { vertices: 60, degree: 12 });
  const terms = { graph, guarantee: linear({ stretch: 1.5 }) };

  test('rerouting takes several rounds, to the same end', () => {
    const [ample, short] = [undefined, 40].map((mostUses) => {
      const judgeOf = (kept: EdgeSet, candidates: Int32Array): Rerouting =>
        new Rerouting(kept, edgesAsPairs(terms), candidates, mostUses);
      return removeSpareEdges(terms, graph, undefined, judgeOf, {}).ids();
    });
    expect(short).toEqual(ample);
    expect(ample.length).toBeLessThan(graph.size / 2);
  });

  test('forgotten limits are measured again', () => {
    const members = Int32Array.from(graph.degrees.keys());
    const [ample, short] = [undefined, 1000].map((bytes) => new LimitRows(terms, members, bytes));
    for (const place of [0, 1, 0, 2, 3, 0, 1]) {
      expect(short.of(place, 0, 60)).toEqual(ample.of(place, 0, 60));
    }
  });
});

describe('the result', () => {
  const square = Graph.fromEdges([
    ['a', 'b'],
    ['b', 'c'],
    ['c', 'd'],
    ['d', 'a'],
  ]);

  test('keeps its facts, and says that it was pruned', () => {
    expect(prune(square, claim(square, linear({ stretch: 3 })))).toMatchObject({
      ...{ size: 3, algorithm: 'other', certainty: 'verified', seed: 5, warnings: ['kept'] },
      parameters: { k: 2, pruned: true },
    });
  });

  test.each([{}, { subset: ['a', 'd'] }, { pairs: [['a', 'd']] }] as const)(
    'is refused if it breaks its guarantee on %j',
    (demand) => {
      for (const guarantee of [linear({ additive: 1 }), linear({ stretch: 2 })]) {
        expect(() => prune(square, claim(square, guarantee, demand, [0, 1, 2]))).toThrow(
          /breaks its guarantee between "[ad]" and "[ad]"/,
        );
      }
    },
  );

  test('is refused if it is an emulator, from another graph, or no result at all', () => {
    const spanner = pathBuying(square);
    expect(() => prune(square, { ...spanner, kind: 'emulator' } as never)).toThrow('emulator');
    expect(() => prune(generate('complete', { vertices: 4 }), spanner as never)).toThrow(
      'another graph',
    );
    expect(() => prune(square, undefined as never)).toThrow('Give a Graph');
  });
});
