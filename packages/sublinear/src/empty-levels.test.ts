import { generate } from '@graph-spanners/generators';
import { oracleViolation } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { emulatorHierarchy, spannerHierarchy } from './hierarchies';
import { nearAdditive, thorupZwickBalls, thorupZwickClusters, thorupZwickEmulator } from './index';

const graph = generate('random', { vertices: 5, edges: 7 });
const SEEDS = Array.from({ length: 200 }, (_, seed) => seed);

test.each([
  { build: thorupZwickBalls, hierarchy: spannerHierarchy },
  { build: thorupZwickClusters, hierarchy: spannerHierarchy },
  { build: thorupZwickEmulator, hierarchy: emulatorHierarchy },
  { build: nearAdditive, hierarchy: emulatorHierarchy },
])('$build.name meets its guarantee when a level is empty', ({ build, hierarchy }) => {
  for (const k of [2, 3, 4, 24]) {
    const seeds = SEEDS.filter(
      (seed) => hierarchy(graph, k, seed)[k - 1].members.length === 0,
    ).slice(0, 10);
    expect(seeds).not.toEqual([]);
    for (const seed of seeds)
      expect(oracleViolation(graph, build(graph, { k, seed }))).toBe(undefined);
  }
});
