import {
  allowedDistance,
  demandOf,
  dependsOnL,
  EdgeSet,
  factsOf,
  type Graph,
  SpannerError,
  type Subgraph,
  subgraphOf,
  type VertexKey,
  withRounding,
  type WorkOptions,
} from '@graph-spanners/core';
import { ShortestPaths, sortByKey } from '@graph-spanners/shortest-paths';
import { requestsOf } from './requests';

/** Removes edges until no single one can go without breaking the result's guarantee. */
export function prune<Key extends VertexKey>(
  graph: Graph<Key>,
  spanner: Subgraph<Key>,
  options: WorkOptions = {},
): Subgraph<Key> {
  if (spanner.kind !== 'subgraph') {
    throw new SpannerError(
      'UNSUPPORTED_INPUT',
      'An emulator cannot be pruned. Use a construction that returns a subgraph.',
    );
  }
  const { guarantee, covers, edgeIds } = spanner;
  const { sources, targetsOf } = requestsOf(graph, demandOf(graph, covers === 'all' ? {} : covers));
  const kept = new EdgeSet(graph, edgeIds);
  const trackHeaviest = dependsOnL(guarantee);
  const exact = new ShortestPaths(graph, { trackHeaviest });
  const current = new ShortestPaths(kept);
  const holdsFrom = (source: number, rank: number): boolean => {
    const { distance, heaviest } = exact.from(source);
    current.from(source);
    return targetsOf(rank).every((target) => {
      if (distance[target] === Infinity) return true;
      const L = trackHeaviest ? heaviest[target] : 0;
      return (
        current.distance[target] <=
        withRounding(allowedDistance(guarantee, distance[target], graph.maxWeight, L))
      );
    });
  };
  sortByKey(graph.weights, edgeIds.slice())
    .reverse()
    .forEach((edge, done) => {
      options.onProgress?.({ phase: 'pruning', done, total: edgeIds.length });
      kept.delete(edge);
      if (!sources.every(holdsFrom)) kept.add(edge);
    });
  return subgraphOf(graph, kept.ids(), {
    ...factsOf(spanner),
    parameters: { ...spanner.parameters, pruned: true },
  });
}
