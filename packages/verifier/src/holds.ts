import {
  allowedDistance,
  type Demand,
  type EdgeSet,
  type Graph,
  type Guarantee,
  pureStretch,
  type WorkOptions,
} from '@graph-spanners/core';
import { connectedComponents, ShortestPaths } from '@graph-spanners/shortest-paths';
import { byWeight } from './by-weight';
import { breaksAnyPair } from './compare-distances';
import { connectivityOf } from './connectivity';
import { edgesWhere, stretchesAnyEdge } from './edge-stretch';
import { groupPairs } from './pair-groups';
import { hubsOf } from './search-order';

/** Whether the kept edges meet the guarantee: the verdict of `verify`, without its measurements. */
export function holds(
  kept: EdgeSet,
  guarantee: Guarantee,
  demand: Demand,
  work: WorkOptions = {},
): boolean {
  const { graph } = kept;
  if (kept.size === graph.size) return true;
  const spanner = byWeight(graph, kept.ids());
  const { components, disconnectedPairs } = connectivityOf(graph, spanner, demand);
  if (disconnectedPairs > 0) return false;

  const stretch = pureStretch(guarantee);
  if (stretch !== undefined && demand.type === 'all') {
    const ids = edgesWhere(graph, (edge) => !kept.has(edge));
    return !stretchesAnyEdge({ edges: graph, ids, within: spanner }, stretch, work);
  }
  // A few times W is often more than any distance, and then one search settles it.
  const leastAllowed = allowedDistance(guarantee, 0, graph.maxWeight, 0);
  if (leastAllowed > 0 && diameterBound(spanner) <= leastAllowed) return true;
  const sorted = byWeight(graph);
  const groups = groupPairs(sorted, components, demand);
  return !breaksAnyPair({ graph: sorted, spanner, guarantee, ...groups }, work);
}

/** No two connected vertices are farther apart than this. */
function diameterBound(graph: Graph): number {
  const { reached, distance } = new ShortestPaths(graph).from(
    hubsOf(graph, connectedComponents(graph)),
  );
  return 2 * distance[reached[reached.length - 1]];
}
