/** Edges by id, on the vertices below `order`. A `Graph` is one. */
export interface EdgeList {
  readonly order: number;
  readonly size: number;
  readonly directed: boolean;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  /** Per vertex: its edges, whichever way they point. */
  readonly degrees: Int32Array;
  /** No weight lies outside these. */
  readonly minWeight: number;
  readonly maxWeight: number;
  /** Whether two edges may join the same vertices. */
  readonly repeats?: boolean;
}

/**
 * The longest detour that spans an edge of a weight. It is finite and, as with any budget, it never
 * falls as the weight rises, nor grows faster than in proportion to it.
 */
export type DetourLimit = (weight: number) => number;
