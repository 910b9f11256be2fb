import type { WorkOptions } from '@graph-spanners/core';
import type { Level } from '@graph-spanners/samplers';

/** Calls `visit` on each vertex of Aᵢ − Aᵢ₊₁, and reports the progress. */
export function forEachCenter(
  { centers }: Level,
  phase: string,
  { onProgress }: WorkOptions,
  visit: (center: number) => void,
): void {
  centers.forEach((center, done) => {
    onProgress?.({ phase, done, total: centers.length });
    visit(center);
  });
}
