import { type Edge, Graph } from '@graph-spanners/core';

export interface CombShape {
  /** The number of combs, each a component. */
  readonly count?: number;
  /** The vertices on each comb's spine. */
  readonly teeth: number;
  /** The leaves at each of them, and at the first and the last. */
  readonly leaves: number;
  readonly endLeaves?: number;
}

/** The seeds on which a phase must do its job every time. */
export const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/**
 * Heavy paths whose vertices have light leaves. An initialization with D up to `leaves` misses the
 * whole spine, and as every edge is a bridge, any guarantee fails unless later phases restore it.
 * A key is 'comb/tooth' on the spine and 'comb/tooth/leaf' off it.
 */
export function combs(...shapes: CombShape[]): Graph<string> {
  const edges: Edge<string>[] = [];
  const each = shapes.flatMap((shape) => Array<CombShape>(shape.count ?? 1).fill(shape));
  each.forEach(({ teeth, leaves, endLeaves = leaves }, comb) => {
    for (let tooth = 0; tooth < teeth; tooth++) {
      const key = `${comb}/${tooth}`;
      if (tooth > 0) edges.push([`${comb}/${tooth - 1}`, key, 2]);
      const here = tooth === 0 || tooth === teeth - 1 ? endLeaves : leaves;
      for (let leaf = 0; leaf < here; leaf++) edges.push([key, `${key}/${leaf}`, 1]);
    }
  });
  return Graph.fromEdges(edges);
}
