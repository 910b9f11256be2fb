import {
  DEFAULT_SEED,
  type Graph,
  nearestName,
  quote,
  settle,
  SpannerError,
} from '@graph-spanners/core';
import { seeded } from '@graph-spanners/samplers';
import { complete, completeBipartite, projectivePlane } from './extremal-families';
import type { Family } from './family';
import { beads, blobChain, flower, hubs, sharedNeighbors } from './hard-families';
import { geometric, grid } from './plane-families';
import { randomFamily, social, wideWeights } from './random-families';

/** Every family, by id. Its type follows from the entries. */
export const families = {
  random: randomFamily,
  social,
  geometric,
  grid,
  complete,
  'complete-bipartite': completeBipartite,
  'projective-plane': projectivePlane,
  beads,
  flower,
  'shared-neighbors': sharedNeighbors,
  'blob-chain': blobChain,
  hubs,
  'wide-weights': wideWeights,
} as const;

export type FamilyId = keyof typeof families;

export type FamilyOptions<Id extends FamilyId> = {
  readonly [Name in keyof (typeof families)[Id]['options'] | 'seed']?: number;
};

/** A graph of the family, the same for the same options and seed. */
export function generate<Id extends FamilyId>(
  id: Id,
  options: FamilyOptions<Id> = {},
): Graph<number> {
  if (!Object.hasOwn(families, id)) {
    const ids = Object.keys(families);
    const nearest = nearestName(String(id), ids);
    const remedy = nearest ? `Did you mean ${nearest}?` : `Choose from ${ids.join(', ')}.`;
    throw new SpannerError('INVALID_OPTION', `There is no family ${quote(id)}. ${remedy}`);
  }
  const family = families[id] as unknown as Family;
  return family.build(settle(id, family.options, options), seeded(options.seed ?? DEFAULT_SEED));
}
