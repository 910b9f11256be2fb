import type { LinearGuarantee, OptionSpec } from '@graph-spanners/core';

export const DEFAULT_EPSILON: number = 0.1;
const LEAST_EPSILON: number = 1e-6;
const MOST_EPSILON: number = 100;

export const EPSILON: OptionSpec = {
  description: 'Long distances grow by a factor of at most 1 + epsilon',
  type: 'number',
  default: DEFAULT_EPSILON,
  min: LEAST_EPSILON,
  max: MOST_EPSILON,
};

/** The ε in range that comes nearest to using the whole of a budget's stretch. */
export function epsilonFor({ stretch }: Pick<LinearGuarantee, 'stretch'>): number {
  return Math.max(LEAST_EPSILON, Math.min(stretch - 1, MOST_EPSILON));
}
