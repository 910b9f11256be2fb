import { linear } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleViolation } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { emulatorHierarchy } from './hierarchies';
import { emulatorPaths, nearAdditive } from './near-additive';

const graph = generate('blob-chain', { count: 60, size: 4 });

test.each([
  { k: 2, epsilon: 0.5, delta: 8, additive: 4 },
  { k: 2, epsilon: 0.1, delta: 40, additive: 4 },
  { k: 3, epsilon: 0.5, delta: 18, additive: 22 ** 2 - 18 ** 2 },
  { k: 3, epsilon: 3, delta: 4, additive: 8 ** 2 - 4 ** 2 },
  { k: 4, epsilon: 100, delta: 2, additive: 6 ** 3 - 2 ** 3 },
])('for k = $k and ε = $epsilon, the least Δ is $delta', ({ k, epsilon, delta, additive }) => {
  const result = nearAdditive(graph, { k, epsilon });
  expect(result.parameters).toEqual({ k, epsilon, delta, longestPath: (delta + 4) ** (k - 1) });
  expect(result.guarantee).toEqual(linear({ stretch: 1 + epsilon, additive }));
});

test("the paper's cut-off of 1/ε breaks the bound, and the longer one meets it", () => {
  const result = nearAdditive(graph, { k: 3, epsilon: 0.5 });
  expect(oracleViolation(graph, result)).toBeUndefined();

  const asPrinted = emulatorPaths(graph, emulatorHierarchy(graph, 3, 1), 1 / 0.5, {});
  const claim = { graph: graph.subgraph(asPrinted.ids()), guarantee: result.guarantee };
  expect(oracleViolation(graph, claim)).toMatch(/above the allowed/);
});

test('dropping the long edges makes the result smaller', () => {
  const dense = generate('blob-chain', { count: 60, size: 12 });
  const sizeAt = (epsilon) => nearAdditive(dense, { k: 2, epsilon }).size;
  expect(sizeAt(4)).toBeLessThan(sizeAt(0.01));
});
