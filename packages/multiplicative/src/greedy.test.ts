import { conformance } from '@graph-spanners/testkit';
import { test } from 'vitest';
import { greedyConstruction } from './greedy';

for (const stretch of [1, 1.5, 3]) conformance(greedyConstruction, { test, options: { stretch } });
