import { conformance } from '@graph-spanners/testkit';
import { test } from 'vitest';
import { baswanaSenConstruction } from './baswana-sen';

for (const k of [1, 2, 3]) conformance(baswanaSenConstruction, { test, options: { k } });
