import type { Construction, DemandOptions, Graph, Job, JobRunner } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { shortestPathsJobs } from '@graph-spanners/shortest-paths';
import { conformance } from '@graph-spanners/testkit';
import { verifierJobs } from '@graph-spanners/verifier';
import { expect, test } from 'vitest';

type AnyJob = Job<never, unknown>;

/** Allows for whole-number parameters and for the luck of a draw. */
const EXPONENT_SLACK = 0.08;
/** A small graph has only a few roots, so one draw says little. */
const DRAWS = 12;
const [SMALL, LARGE] = [64, 400];
const denseGraphs = new Map<string, Graph>();

/**
 * What every additive and pairwise construction must pass. `exponent` is that of its size bound in
 * n, for a subset of n/4 vertices or a list of n pairs; `jobs` is its package's list.
 */
export function familyChecks<Options extends object>(
  descriptor: Construction<Options>,
  exponent: number,
  jobs: readonly AnyJob[],
): void {
  const construction = descriptor as unknown as Construction;
  const { id, accepts } = construction;
  const sizesAt = (order: number): number[] =>
    Array.from({ length: construction.randomized ? DRAWS : 1 }, (_, seed) => {
      const options = { ...demand(construction, order), seed };
      return construction.build(dense(order, accepts.weighted), options).size;
    });

  conformance(descriptor, { test });

  test(`${id} keeps under half of a dense graph, and grows no faster than its bound`, () => {
    const [small, large] = [sizesAt(SMALL), sizesAt(LARGE)];
    expect(Math.max(...large)).toBeLessThan(dense(LARGE, accepts.weighted).size / 2);

    const logFactor = construction.size.startsWith('Õ') ? Math.log(LARGE) / Math.log(SMALL) : 1;
    const measured = Math.log(sum(large) / sum(small) / logFactor) / Math.log(LARGE / SMALL);
    expect(measured).toBeLessThan(exponent + EXPONENT_SLACK);
  });

  test(`${id} keeps the same edges when its jobs are shared out`, () => {
    const graph = generate(accepts.weighted ? 'beads' : 'hubs', { count: 8, size: 14 });
    const options = demand(construction, graph.order);
    const jobRunner = twoWorkers([...jobs, ...shortestPathsJobs, ...verifierJobs]);
    expect(construction.build(graph, { ...options, jobRunner }).edges).toEqual(
      construction.build(graph, options).edges,
    );
  });
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b);

/** A random graph with 60% of all edges. Weights within a factor of 2 make each a shortest path. */
function dense(vertices: number, weighted: boolean): Graph {
  const key = `${vertices} ${weighted}`;
  const edges = Math.round(0.3 * vertices * (vertices - 1));
  const weights = weighted ? { minWeight: 1000, maxWeight: 2000 } : {};
  const graph = denseGraphs.get(key) ?? generate('random', { vertices, edges, ...weights });
  denseGraphs.set(key, graph);
  return graph;
}

function demand({ accepts }: Construction, order: number): DemandOptions {
  const vertices = Array.from({ length: order }, (_, vertex) => vertex);
  if (accepts.covers[0] === 'subset') return { subset: vertices.filter((at) => at % 4 === 0) };
  return accepts.covers[0] === 'all'
    ? {}
    : { pairs: vertices.map((at) => [at, (7 * at + 3) % order]) };
}

/** Deals the parts, last first, to two workers that know only the listed jobs. */
function twoWorkers(known: readonly unknown[]): JobRunner {
  return (job, input, parts) => {
    expect(known).toContain(job);
    const workers = [job.prepare(input), job.prepare(input)];
    return Array.from({ length: parts }, (_, at) => workers[at % 2](parts - 1 - at)).reverse();
  };
}
