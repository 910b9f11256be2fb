import { type Construction, EdgeSet, Graph, linear, startRun } from '@graph-spanners/core';
import { expect, test } from 'vitest';
import { conformance, oracleDistances, oracleHeaviest } from './index';

/** Promises exact distances, and keeps the edges that `keeps` accepts. */
function keeping(keeps: (edge: number, graph: Graph, seed: number) => boolean): Construction {
  const construction: Construction = {
    id: 'sample',
    summary: 'Keeps the edges that a test names',
    citation: 'none',
    kind: 'subgraph',
    randomized: false,
    accepts: { weighted: true, covers: ['all'] },
    options: {},
    size: 'O(m)',
    time: 'O(m)',
    guarantee: () => linear({}),
    build(graph, options) {
      const run = startRun(construction, graph, options);
      const ids = [...graph.weights.keys()].filter((edge) => keeps(edge, graph, run.seed));
      return run.subgraph(new EdgeSet(graph, ids));
    },
  };
  return construction;
}

const everything = keeping(() => true);

function isRedundant(edge: number, graph: Graph) {
  return (
    graph.order === 60 &&
    oracleDistances(graph)[graph.sources[edge]][graph.targets[edge]] < graph.weights[edge]
  );
}

test('a sound construction passes', () => {
  expect(() => conformance(everything)).not.toThrow();
});

test('a construction that drops a needed edge fails', () => {
  expect(() => conformance(keeping((edge) => edge !== 100))).toThrow('the guarantee fails');
});

test('a construction that hides its use of the seed fails', () => {
  const seeded = keeping(
    (edge, graph, seed) => seed !== 8 || edge > 20 || !isRedundant(edge, graph),
  );
  expect(() => conformance(seeded)).toThrow('the seed changed the result');
});

test('a construction that changes a weight fails', () => {
  const build: Construction['build'] = (graph, options) => {
    const { sources, targets, weights } = graph;
    return everything.build(
      graph.withEdges({ sources, targets, weights: weights.map((w) => w / 2) }),
      options,
    );
  };
  expect(() => conformance({ ...everything, build })).toThrow('not an edge of the input');
});

test('a construction that takes what its descriptor excludes fails', () => {
  const accepts = { weighted: false, covers: ['all'] } as const;
  expect(() => conformance({ ...everything, accepts })).toThrow('weights was not refused');
});

test('the oracle finds a known distance, and the smaller L of two tied paths', () => {
  const graph = Graph.fromEdges([
    [0, 1, 2],
    [1, 2, 2],
    [0, 3, 1],
    [3, 2, 3],
    [4, 5, 1],
  ]);
  expect([...oracleDistances(graph)[0]]).toEqual([0, 2, 4, 1, Infinity, Infinity]);
  expect(oracleHeaviest(graph)[0][2]).toBe(2);
});
