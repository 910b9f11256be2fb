import { type OptionSpec, SpannerError } from '@graph-spanners/core';
import type { Random } from '@graph-spanners/samplers';

export interface WeightRange {
  readonly minWeight: number | null;
  readonly maxWeight: number | null;
}

export const WEIGHT_RANGE: Record<keyof WeightRange, OptionSpec> = {
  minWeight: {
    description: 'The lightest weight; 1 if left out',
    type: 'integer',
    default: null,
    min: 0,
  },
  maxWeight: {
    description: 'The heaviest weight; without it the graph is unweighted',
    type: 'integer',
    default: null,
    min: 0,
    max: 1e15,
  },
};

/** A whole number from `low` to `high`, both included. */
export function between(low: number, high: number, random: Random): number {
  return low + Math.floor(random() * (high - low + 1));
}

/** Draws each edge's weight, or undefined for an unweighted graph. */
export function weightDrawer(range: WeightRange, random: Random): () => number | undefined {
  const { minWeight, maxWeight } = range;
  if (maxWeight === null && minWeight === null) return () => undefined;
  const low = minWeight ?? 1;
  if (maxWeight === null || maxWeight < low) {
    throw new SpannerError(
      'INVALID_OPTION',
      `The weights start at ${low}. Give a \`maxWeight\` of at least that.`,
    );
  }
  return () => between(low, maxWeight, random);
}
