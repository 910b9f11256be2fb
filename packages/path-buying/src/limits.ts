import { allowedDistance, type Graph, type Guarantee, withRounding } from '@graph-spanners/core';

/** What a result is held to. */
export interface Terms {
  readonly graph: Graph;
  readonly guarantee: Guarantee;
}

/** How far some targets may be from one source. The targets come nearest first. */
export interface Needs {
  readonly source: number;
  readonly targets: Int32Array;
  readonly limits: Float64Array;
}

/** A finished search of the input. `heaviest` is empty unless the guarantee depends on L. */
export interface Distances {
  readonly distance: Float64Array;
  readonly heaviest: Float64Array;
}

/** The limit of a pair, from its shortest path's length and heaviest edge. */
export function pathLimit({ graph, guarantee }: Terms, length: number, heaviest: number): number {
  return withRounding(allowedDistance(guarantee, length, graph.maxWeight, heaviest));
}

/** The longest that the route to a searched target may be. */
export function limitOf(terms: Terms, { distance, heaviest }: Distances, target: number): number {
  return pathLimit(terms, distance[target], heaviest.length > 0 ? heaviest[target] : 0);
}

/** The needs of searched targets, which must come nearest first. */
export function needsOf(
  terms: Terms,
  search: Distances,
  source: number,
  targets: Int32Array,
): Needs {
  const limits = new Float64Array(targets.length);
  for (let at = 0; at < limits.length; at++) limits[at] = limitOf(terms, search, targets[at]);
  return { source, targets, limits };
}
