import { scaleLength, withRounding } from '@graph-spanners/core';
import type { DetourLimit } from '@graph-spanners/shortest-paths';

/** Above this, a product is rounded as any other. */
const TINY: number = 1e-300;

/** The longest detour that a stretch allows an edge. */
export function detourLimit(stretch: number): DetourLimit {
  const factor = withRounding(stretch);
  return (weight) => {
    const limit = factor * weight;
    // Asked for every edge, so the ordinary case makes no call.
    if (limit > TINY && limit < Infinity) return limit;
    return Math.min(scaleLength(weight, factor), Number.MAX_VALUE);
  };
}
