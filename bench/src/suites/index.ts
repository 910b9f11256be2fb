import type { Suite } from '../harness/suite';
import { additiveSuite } from './additive';
import { baswanaSenSuite } from './baswana-sen';
import { budgetsSuite } from './budgets';
import { checkingSuite } from './checking';
import { greedySuite } from './greedy';
import { lightSuite } from './light';
import { readingSuite } from './reading';
import { reportSuite } from './report';
import { scaleSuite } from './scale';
import { splitSuite } from './split';
import { startupSuite } from './startup';
import { streamingSuite } from './streaming';
import { sublinearSuite } from './sublinear';

/** Every suite, in the order that they run. */
export const suites: readonly Suite[] = [
  greedySuite,
  baswanaSenSuite,
  budgetsSuite,
  checkingSuite,
  scaleSuite,
  streamingSuite,
  splitSuite,
  additiveSuite,
  sublinearSuite,
  lightSuite,
  readingSuite,
  reportSuite,
  startupSuite,
];
