import {
  allowedDistance,
  type Demand,
  type EdgeSet,
  type Guarantee,
  pureStretch,
  type WorkOptions,
} from '@graph-spanners/core';
import { risingByWeight } from '@graph-spanners/shortest-paths';
import { breaksAnyPair } from './compare-distances';
import { connectivityOf } from './connectivity';
import { mostStretchedEdge } from './edge-stretch';
import { edgesWhere } from './edges-where';
import { searchFromHubs } from './hub-trees';
import { groupPairs } from './pair-groups';

/** Whether the kept edges meet the guarantee: the verdict of `verify`, without its measurements. */
export function holds(
  kept: EdgeSet,
  guarantee: Guarantee,
  demand: Demand,
  work: WorkOptions = {},
): boolean {
  const { graph } = kept;
  if (kept.size === graph.size) return true;
  const spanner = risingByWeight(graph, kept.ids());
  const { components, disconnectedPairs } = connectivityOf(graph, spanner, demand);
  if (disconnectedPairs > 0) return false;

  const stretch = pureStretch(guarantee);
  if (stretch !== undefined && demand.type === 'all') {
    const ids = edgesWhere(graph, (edge) => !kept.has(edge));
    return !mostStretchedEdge({ edges: graph, ids, within: spanner, floor: stretch }, work);
  }
  // A few times W is often more than any distance, and then one search settles it.
  const leastAllowed = allowedDistance(guarantee, 0, graph.maxWeight, 0);
  if (searchFromHubs(spanner).distance.every((distance) => 2 * distance <= leastAllowed))
    return true;
  const sorted = risingByWeight(graph);
  const groups = groupPairs(sorted, components, demand);
  return !breaksAnyPair({ graph: sorted, spanner, guarantee, ...groups }, work);
}
