import type { Graph } from '@graph-spanners/core';
import { smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hittingSet } from './hitting-set';

function neighborsOf(graph: Graph<number>, vertex: number): number[] {
  return graph.toEdges().flatMap(([u, v]) => (u === vertex ? [v] : v === vertex ? [u] : []));
}

test('takes a vertex next to most targets not yet hit, until all but isolated ones are', () => {
  const property = fc.property(
    fc.nat(1000),
    fc.uniqueArray(fc.nat(40), { size: 'medium' }),
    (seed, wanted) => {
      const graph = smallGraph(seed);
      const around = Array.from({ length: graph.order }, (_, vertex) => neighborsOf(graph, vertex));
      const targets = wanted.filter((vertex) => vertex < graph.order);

      let unhit = targets.filter((target) => around[target].length > 0);
      for (const chosen of hittingSet(graph, targets)) {
        const gains = around.map(
          (neighbors) => unhit.filter((target) => neighbors.includes(target)).length,
        );
        expect(gains[chosen]).toBe(Math.max(1, ...gains));
        unhit = unhit.filter((target) => !around[chosen].includes(target));
      }
      expect(unhit).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});
