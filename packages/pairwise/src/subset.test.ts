import { Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { lightInitialization } from '@graph-spanners/samplers';
import { oracleViolation } from '@graph-spanners/testkit';
import { verify } from '@graph-spanners/verifier';
import { describe, expect, test } from 'vitest';
import { combs, SEEDS } from '../test/combs';
import { familyChecks } from '../test/family-checks';
import { pairwiseJobs } from './jobs';
import { subset2W, subset2WConstruction } from './subset-2w';
import { subset4W, subset4WConstruction } from './subset-4w';

describe('subset-2w', () => {
  familyChecks(subset2WConstruction, 3 / 2, pairwiseJobs);

  test('the initialization and the levels join the ends of a long path', () => {
    const graph = combs({ teeth: 40, leaves: 4 });
    const options = {
      subset: ['0/0/0', '0/39/0'],
      lightDegree: 4,
      oversampling: 4,
      certify: false,
    };
    for (const seed of SEEDS) {
      expect(verify(graph, subset2W(graph, { ...options, seed })).holds).toBe(true);
    }
  });

  test('raises too small an oversampling until the guarantee holds', () => {
    const graph = combs({ teeth: 20, leaves: 2 });
    const result = subset2W(graph, { subset: ['0/0', '0/19'], oversampling: 0.001 });
    expect(result.parameters.oversampling).toBeGreaterThan(0.001);
    expect(result.certainty).toBe('verified');
    expect(oracleViolation(graph, result)).toBeUndefined();
  });
});

describe('subset-4w', () => {
  familyChecks(subset4WConstruction, 3 / 2, pairwiseJobs);

  test('starts from the initialization with D = √|S|', () => {
    const graph = generate('complete', { vertices: 30, minWeight: 10, maxWeight: 19 });
    const result = subset4W(graph, { subset: [0, 1, 2, 3, 4, 5, 6, 7, 8] });
    expect(result.edgeIds).toEqual(lightInitialization(graph, 3).ids());
  });

  test.each([
    { length: 10, bought: false },
    { length: 11, bought: true },
  ])('buys a path only past +4W: a detour of $length for 2', ({ length, bought }) => {
    const detour = Array.from({ length }, (_, at) => [at, at + 1, 1] as const);
    const graph = Graph.fromEdges([...detour, [0, length, 2]]);
    const result = subset4W(graph, { subset: [0, length], lightDegree: 1 });
    expect(result.size).toBe(bought ? length + 1 : length);
  });
});

test.each([subset2W, subset4W])('%o warns of pairs that the input does not connect', (build) => {
  const graph = combs({ count: 2, teeth: 2, leaves: 1 });
  expect(build(graph, { subset: ['0/0', '0/1', '1/0'] }).warnings).toEqual([
    expect.stringContaining('2 of 3'),
  ]);
});

test.each([subset2W, subset4W])('%o without a subset says what would work', (build) => {
  expect(() => build(generate('grid'))).toThrow(/Give `subset`, or use path-buying/);
});
