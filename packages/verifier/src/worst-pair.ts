import {
  allowedDistance,
  dependsOnL,
  type Graph,
  type Guarantee,
  type VertexKey,
} from '@graph-spanners/core';
import { ShortestPaths } from '@graph-spanners/shortest-paths';
import type { GrownPair } from './tally';
import type { WorstPair } from './verification';

/** A pair that the spanner does not connect, with its distance and path in the input. */
export function disconnectedPair<Key extends VertexKey>(
  graph: Graph<Key>,
  [source, target]: readonly [number, number],
  guarantee: Guarantee | undefined,
): WorstPair<Key> {
  const paths = searchBetween(graph, source, target, guarantee);
  const distance = paths.distance[target];
  const L = paths.heaviest[target] ?? 0;
  return {
    source: graph.keyOf(source),
    target: graph.keyOf(target),
    distance,
    spannerDistance: null,
    allowed: guarantee ? allowedDistance(guarantee, distance, graph.maxWeight, L) : null,
    path: paths.verticesTo(target).map((vertex) => graph.keyOf(vertex)),
    spannerPath: null,
  };
}

/** A shortest path's vertices. Where the guarantee depends on L, it is a path that attains L. */
export function pathBetween(
  graph: Graph,
  { source, target }: GrownPair,
  guarantee?: Guarantee,
): number[] {
  return searchBetween(graph, source, target, guarantee).verticesTo(target);
}

/** The pair by key, with its path in the input and that in the spanner. */
export function grownPair<Key extends VertexKey>(
  { keyOf }: Graph<Key>,
  spanner: Graph,
  pair: GrownPair,
  path: readonly number[],
): WorstPair<Key> {
  return {
    ...pair,
    source: keyOf(pair.source),
    target: keyOf(pair.target),
    path: path.map((vertex) => keyOf(vertex)),
    spannerPath: pathBetween(spanner, pair).map((vertex) => keyOf(vertex)),
  };
}

function searchBetween(
  graph: Graph,
  source: number,
  target: number,
  guarantee: Guarantee | undefined,
): ShortestPaths {
  const trackHeaviest = guarantee !== undefined && dependsOnL(guarantee);
  return new ShortestPaths(graph, { trackHeaviest }).from(source, { until: (at) => at === target });
}
