import { checkOption, type Graph, type OptionSpec } from '@graph-spanners/core';
import type { Random } from './random';

/** One of the nested vertex sets A₀ ⊇ A₁ ⊇ …, where A₀ holds every vertex. Each list is rising. */
export interface Level {
  /** Aᵢ. */
  readonly members: Int32Array;
  /** Aᵢ − Aᵢ₊₁: the members that rise no higher. */
  readonly centers: Int32Array;
  /** Aᵢ₊₁, which is empty above the top level. */
  readonly promoted: Int32Array;
}

/**
 * Thorup and Zwick's hierarchy of `count` levels. Each member of a level rises to the next with the
 * given probability, which may depend on the size of its level. A level may come out empty.
 */
export function sampleHierarchy(
  graph: Graph,
  count: number,
  probability: number | ((size: number) => number),
  random: Random,
): Level[] {
  const range: OptionSpec = { description: '', type: 'integer', default: 1, min: 1, max: 1024 };
  checkOption('a hierarchy', 'count', range, count);
  const levels: Level[] = [];
  let members: Int32Array = new Int32Array(graph.order).map((_, vertex) => vertex);
  while (levels.length < count) {
    const chance = typeof probability === 'number' ? probability : probability(members.length);
    const isTop = levels.length === count - 1;
    const rises = members.map(() => (!isTop && random() < chance ? 1 : 0));
    const promoted = members.filter((_, at) => rises[at]);
    levels.push({ members, centers: members.filter((_, at) => !rises[at]), promoted });
    members = promoted;
  }
  return levels;
}
