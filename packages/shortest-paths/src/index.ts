export { BitParallelSearch } from './bit-parallel-search';
export { BoundedSearch, type Rows } from './bounded-search';
export { type DirectionOptions } from './direction';
export { FallingDistances } from './falling-distances';
export { type DetourLimit, type EdgeList } from './greedy/edge-list';
export {
  addGreedyEdges,
  type AddGreedyEdgesOptions,
  greedyEdges,
  type GreedyEdgesOptions,
  unspannedEdges,
} from './greedy/greedy-edges';
export { greedyOrder } from './greedy/greedy-order';
export { groupByKey } from './group-by-key';
export { JointSearch } from './joint-search';
export { MinHeap } from './min-heap';
export type { HeaviestOptions } from './near-ties';
export { NearestTargets } from './nearest-targets';
export { PairDistance } from './pair-distance';
export { PrunedSearch, type Pruning } from './pruned-search';
export { risingByWeight } from './rising-by-weight';
export { RouteSearch } from './route-search';
export { ShallowLightTrees } from './shallow-light-trees';
export { type SearchOptions, ShortestPaths } from './shortest-paths';
export { sortByKey } from './sort-by-key';
export { minimumSpanningForest } from './spanning-forest';
export { TargetDistances } from './target-distances';
export { MissingEdgePaths, type Reweighting } from './missing-edge-paths';
export {
  addConstrainedPaths,
  addReweightedPaths,
  addTrees,
  type PathRequest,
  shortestPathsJobs,
} from './paths-from-roots';

// These live in core, and were released from here.
export {
  type Components,
  connectedComponents,
  DisjointSets,
  unconnectedWarnings,
} from '@graph-spanners/core';
