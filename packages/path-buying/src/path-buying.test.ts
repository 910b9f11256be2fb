import { conformance } from '@graph-spanners/testkit';
import { test } from 'vitest';
import { pathBuyingConstruction } from './path-buying';

conformance(pathBuyingConstruction, { test });
conformance(pathBuyingConstruction, { test, options: { additive: '2L' } });
conformance(pathBuyingConstruction, { test, options: { additive: 0 } });
