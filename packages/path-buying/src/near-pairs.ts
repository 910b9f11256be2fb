import type { WorkOptions } from '@graph-spanners/core';
import type { Buyer } from './buyer';
import { limitOf, type Terms } from './limits';
import type { Requests } from './requests';
import type { Survey } from './survey';

const FELLOWS: number = 16;

/**
 * Serves each vertex of a subset with its nearest fellows, the nearest pairs first. Their routes
 * make a network that most longer ones can follow.
 */
export function buyNearPairs(
  terms: Terms,
  { sources, starts, ends, targets }: Requests,
  survey: Survey,
  buyer: Buyer,
  { onProgress }: WorkOptions,
): void {
  const components = new Map<number, Int32Array>();
  const pairs: { source: number; target: number; length: number; limit: number }[] = [];
  sources.forEach((source, done) => {
    onProgress?.({ phase: 'finding near pairs', done, total: sources.length });
    // A component's first source has all the others as targets.
    const members = components.get(ends[done]) ?? targets.subarray(starts[done] - 1, ends[done]);
    components.set(ends[done], members);
    const { found, paths } = survey.from(source, members, Math.min(FELLOWS, members.length - 1));
    for (const target of found) {
      const limit = limitOf(terms, paths, target);
      pairs.push({ source, target, length: paths.distance[target], limit });
    }
  });
  pairs.sort((a, b) => a.length - b.length);
  pairs.forEach(({ source, target, limit }, done) => {
    onProgress?.({ phase: 'buying near pairs', done, total: pairs.length });
    buyer.meet({ source, targets: Int32Array.of(target), limits: Float64Array.of(limit) });
  });
}
