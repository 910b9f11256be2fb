import type { Graph } from '@graph-spanners/core';
import { sortByKey } from '@graph-spanners/shortest-paths';

/** The edge ids from the most useful to the least: light before heavy, then hubs first. */
export function byUsefulness({ order, sources, targets, weights, degrees }: Graph): Int32Array {
  const obscurity = weights.map(
    (_, edge) => 2 * order - degrees[sources[edge]] - degrees[targets[edge]],
  );
  return sortByKey(weights, sortByKey(obscurity));
}
