import type { ConstructionOptions, OptionSpec } from '@graph-spanners/core';

export interface ThorupZwickOptions extends ConstructionOptions {
  /** The number of levels. More levels mean fewer edges and a larger error. Default 3. */
  readonly k?: number;
}

export const DEFAULT_LEVELS: number = 3;
/** More than log₂ n levels save nothing, and n is at most 2^24. */
export const MOST_LEVELS: number = 24;

export const LEVELS: OptionSpec = {
  description: 'The number of levels: more mean fewer edges and a larger error',
  type: 'integer',
  default: DEFAULT_LEVELS,
  min: 2,
  max: MOST_LEVELS,
};
