import type { Graph, Guarantee } from '@graph-spanners/core';
import type { PairGroups } from './pair-groups';
import type { Tally } from './tally';

/** Two graphs whose edges rise by weight, and pairs that both connect. */
export interface Comparison extends PairGroups {
  readonly graph: Graph;
  readonly spanner: Graph;
  readonly guarantee: Guarantee | undefined;
}

/** Shows the tally every pair that could be an extreme, of the groups from `first` up to `end`. */
export type CompareGroups = (first: number, end: number, tally: Tally) => void;
