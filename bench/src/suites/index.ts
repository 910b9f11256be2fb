import type { Suite } from '../harness/suite';
import { baswanaSenSuite } from './baswana-sen';
import { greedySuite } from './greedy';

/** Every suite, in the order that they run. */
export const suites: readonly Suite[] = [greedySuite, baswanaSenSuite];
