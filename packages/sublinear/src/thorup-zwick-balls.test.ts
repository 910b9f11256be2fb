import { generate } from '@graph-spanners/generators';
import { oracleViolation } from '@graph-spanners/testkit';
import { expect, test } from 'vitest';
import { spannerHierarchy } from './hierarchies';
import { ballTrees, thorupZwickBalls } from './thorup-zwick-balls';

test('a flower needs the balls of level 0, which the printed loop leaves out', () => {
  const flower = generate('flower', { count: 40, size: 9 });
  const result = thorupZwickBalls(flower, { k: 2 });
  expect(oracleViolation(flower, result)).toBeUndefined();

  const asPrinted = ballTrees(flower, spannerHierarchy(flower, 2, 1).slice(1), {});
  const claim = { graph: flower.subgraph(asPrinted.ids()), guarantee: result.guarantee };
  expect(oracleViolation(flower, claim)).toMatch(/above the allowed/);
});
