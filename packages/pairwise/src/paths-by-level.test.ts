import { EdgeSet } from '@graph-spanners/core';
import { lightInitialization } from '@graph-spanners/samplers';
import { expect, test } from 'vitest';
import { combs } from '../test/combs';
import { addPathsByLevel } from './paths-by-level';

const lightDegree = 3;

/** The spine edges that are kept when only one level draws a root, `missing` edges from a target. */
function spineKept(level: number, missing: number): number {
  const graph = combs({ teeth: missing + 1, leaves: lightDegree });
  const [root, target] = ['0/0/0', `0/${missing}/0`].map((key) =>
    Int32Array.of(graph.indexOf(key)),
  );
  const sample = (oneIn: number) => (oneIn === lightDegree * 2 ** level ? root : new Int32Array(0));
  const kept = new EdgeSet(graph);
  addPathsByLevel(
    kept,
    { light: lightInitialization(graph, lightDegree), lightDegree },
    target,
    sample,
    {},
  );
  return kept.size;
}

test.each([0, 1, 2, 3, 4, 5])(
  'level %i samples one in D·2^i, for paths missing under 2^(i+1)',
  (level) => {
    const limit = 2 ** (level + 1);
    expect(spineKept(level, limit - 1)).toBe(limit - 1);
    expect(spineKept(level, limit)).toBe(0);
  },
);
