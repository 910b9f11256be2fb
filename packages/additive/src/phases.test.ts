import { Graph, type JobRunner, type Subgraph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { lightInitialization } from '@graph-spanners/samplers';
import { oracleViolation } from '@graph-spanners/testkit';
import { describe, expect, test } from 'vitest';
import { combs, SEEDS } from '../../pairwise/test/combs';
import {
  additive2,
  additive2W,
  additive4W,
  additive4WFast,
  additive6W,
  additive6WEps,
  additive6WFast,
  additive8W,
} from './index';

// On each graph here one phase is indispensable. The check is off, because doubling the
// oversampling would let another phase cover for it.

/** Every edge of a comb is a bridge, so a result meets its guarantee only if it keeps them all. */
function expectAllKept<Options>(
  build: (graph: Graph, options: Options) => Subgraph,
  graph: Graph,
  options: Options,
): void {
  const sizes = SEEDS.map((seed) => build(graph, { ...options, seed }).size);
  expect(sizes).toEqual(SEEDS.map(() => graph.size));
}

const once = { certify: false, oversampling: 1 };
/** More components than there are trees, each with one missing edge that has many neighbours. */
const dumbbells = combs({ count: 20, teeth: 2, leaves: 20 });
const longComb = combs({ teeth: 40, leaves: 4, endLeaves: 30 });

describe('additive-2', () => {
  test('keeps the edges of vertices of low degree, which no tree of a far root has', () => {
    const flower = generate('flower', { count: 10, size: 9 });
    expect(additive2(flower).size).toBe(flower.size);
  });

  test('serves vertices of high degree with trees', () => {
    const graph = generate('blob-chain', { count: 5, size: 20 });
    const result = additive2(graph);
    expect(oracleViolation(graph, result)).toBeUndefined();
    expect(result.size).toBeLessThan(graph.size / 2);
  });
});

describe.each([additive2W, additive8W])('%o', (build) => {
  // The trees, or the subset spanner, are what is tested: nearly every hub is hit.
  test('joins the vertices that are next to a root', () => {
    expectAllKept(build, dumbbells, { lightDegree: 4 });
  });

  test('keeps all the edges of the vertices that are next to no root', () => {
    expectAllKept(build, dumbbells, { lightDegree: 100 });
  });
});

test('additive-8w keeps an edge to a root for each vertex next to one', () => {
  // Now and then a hub is a root, and its heavy edge is the other hub's only way to one.
  expectAllKept(additive8W, combs({ count: 60, teeth: 2, leaves: 12 }), { lightDegree: 13 });
});

describe.each([additive4W, additive4WFast])('%o', (build) => {
  test('serves paths that miss more than n/D² edges with trees', () => {
    expectAllKept(build, combs({ teeth: 12, leaves: 12 }), { ...once, lightDegree: 12 });
  });

  test('serves the others with the initialization and constrained paths', () => {
    expectAllKept(build, dumbbells, { ...once, lightDegree: 2 });
  });
});

describe.each([additive6W, additive6WFast, additive6WEps])('%o', (build) => {
  test('the initialization and the low levels serve paths that miss few edges', () => {
    expectAllKept(build, combs({ count: 100, teeth: 2, leaves: 1 }), { ...once, lightDegree: 1 });
  });

  test('the high levels serve paths that miss many', () => {
    expectAllKept(build, longComb, { ...once, lightDegree: 4 });
  });
});

describe.each([additive4WFast, additive6WFast])('the degree filter of %o', (build) => {
  test('serves heavy vertices with trees, and the rest of the graph as before', () => {
    const graph = combs({ teeth: 2, leaves: 200 }, { count: 4, teeth: 2, leaves: 20 });
    expectAllKept(build, graph, { ...once, oversampling: 1.9, lightDegree: 2 });
  });

  test('hides the edges of heavy vertices from the later phases', () => {
    const graph = generate('complete', { vertices: 64 });
    expect(build(graph, { lightDegree: 64 }).size).toBeLessThan(graph.size / 2);
  });
});

describe('additive-6w-eps', () => {
  test('the high degree classes serve paths through hubs', () => {
    expectAllKept(additive6WEps, dumbbells, { ...once, lightDegree: 2 });
  });

  test('the low degree classes serve paths far from any hub', () => {
    const graph = combs({ count: 20, teeth: 2, leaves: 1 }, { teeth: 1, leaves: 128 });
    expectAllKept(additive6WEps, graph, { ...once, lightDegree: 1 });
  });

  test('the reweighting passes over missing edges that save little next to W', () => {
    const edges = generate('complete', { vertices: 30, minWeight: 10, maxWeight: 19 }).toEdges();
    const graph = Graph.fromEdges([...edges, [0, 30, 1e9]]);
    const result = additive6WEps(graph, { ...once, lightDegree: 3 });
    expect(result.edgeIds).toEqual(lightInitialization(graph, 3).ids());
  });

  // Neighbouring levels cover for each other on nearly any graph, so this looks at the searches.
  test("asks for every level and degree class, with the penalty and the limit of the paper's Lemma 5", () => {
    const asked: object[] = [];
    const jobRunner: JobRunner = (_, input) => {
      asked.push(input as object);
      return [];
    };
    const graph = combs({ teeth: 2, leaves: 3 });
    additive6WEps(graph, { ...once, oversampling: 100, lightDegree: 2, epsilon: 1, jobRunner });
    expect(asked).toMatchObject(
      [2, 4, 8, 16].flatMap((lambda) =>
        [4, 8].map((degreeBelow) => ({
          degreeBelow,
          penalty: 1 / lambda,
          mostMissing: 9 * lambda,
        })),
      ),
    );
  });
});
