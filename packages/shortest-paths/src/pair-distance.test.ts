import { atMost } from '@graph-spanners/core';
import { oracleDistances, smallGraph } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { PairDistance } from './pair-distance';

test.each([0, 0.8, 1.5])('gives the distance, or a length within %d times it', (factor) => {
  for (let seed = 0; seed < 120; seed++) {
    const graph = smallGraph(seed);
    const search = new PairDistance(graph);
    const right = oracleDistances(graph).every((row, source) => {
      search.from(source, source % 2 === 0 ? 1 : graph.order);
      return row.every((distance, target) => {
        const enough = distance < Infinity ? factor * distance : graph.totalWeight;
        const length = search.to(target, enough);
        return atMost(distance, length) && atMost(length, Math.max(distance, enough));
      });
    });
    expect(right, `smallGraph(${seed})`).toBe(true);
  }
});
