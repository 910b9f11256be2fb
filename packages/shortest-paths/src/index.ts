export { BoundedSearch, type Rows } from './bounded-search';
export { type Components, connectedComponents } from './components';
export { DisjointSets } from './disjoint-sets';
export { FallingDistances } from './falling-distances';
export { MinHeap } from './min-heap';
export { type SearchOptions, ShortestPaths } from './shortest-paths';
export { sortByKey } from './sort-by-key';
export { minimumSpanningForest } from './spanning-forest';
