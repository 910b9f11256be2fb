import { conformance } from '@graph-spanners/testkit';
import { test } from 'vitest';
import {
  nearAdditiveConstruction,
  thorupZwickBallsConstruction,
  thorupZwickClustersConstruction,
  thorupZwickEmulatorConstruction,
} from './index';

for (const k of [2, 3, 4]) {
  conformance(thorupZwickBallsConstruction, { test, options: { k } });
  conformance(thorupZwickClustersConstruction, { test, options: { k } });
  conformance(thorupZwickEmulatorConstruction, { test, options: { k } });
  // A large ε leaves a β that these small graphs can exceed.
  conformance(nearAdditiveConstruction, { test, options: { k, epsilon: 4 } });
}
conformance(nearAdditiveConstruction, { test });
