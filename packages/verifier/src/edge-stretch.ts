import {
  atMost,
  type Graph,
  type Job,
  runJob,
  sharedInt32,
  withRounding,
  type WorkOptions,
} from '@graph-spanners/core';
import { BoundedSearch, ShortestPaths } from '@graph-spanners/shortest-paths';

/** Some of one graph's edges, whose ends another graph connects. */
interface Detours {
  readonly edges: Graph;
  readonly ids: Int32Array;
  readonly within: Graph;
}

export interface StretchedEdge {
  readonly edge: number;
  /** The distance between its ends in the other graph. */
  readonly detour: number;
  readonly stretch: number;
}

const EDGES_PER_PART: number = 2048;

export const edgeStretchJob: Job<Detours, StretchedEdge | undefined> = {
  name: 'checking edges',
  prepare({ edges: { sources, targets, weights }, ids, within }) {
    const bounded = new BoundedSearch(within.adjacency);
    const paths = new ShortestPaths(within);
    return (part) => {
      let most: StretchedEdge | undefined;
      for (const edge of ids.subarray(part * EDGES_PER_PART, (part + 1) * EDGES_PER_PART)) {
        const [source, target, weight] = [sources[edge], targets[edge], weights[edge]];
        const limit = withRounding((most?.stretch ?? 1) * weight);
        if (limit > 0 && bounded.lengthWithin(source, target, limit) <= limit) continue;
        const detour = paths.from(source, { until: (at) => at === target }).distance[target];
        if (!atMost(detour, weight))
          most = worseOf(most, { edge, detour, stretch: detour / weight });
      }
      return most;
    };
  },
};

/** The edge whose detour is the most times its weight; undefined if no detour is longer. */
export function mostStretchedEdge(detours: Detours, work: WorkOptions): StretchedEdge | undefined {
  const parts = Math.ceil(detours.ids.length / EDGES_PER_PART);
  return runJob(edgeStretchJob, detours, parts, work).reduce(worseOf, undefined);
}

function worseOf(a?: StretchedEdge, b?: StretchedEdge): StretchedEdge | undefined {
  return !a || (b && b.stretch > a.stretch) ? b : a;
}

/** The ids of the edges that pass the test, in shared memory. */
export function edgesWhere(graph: Graph, test: (edge: number) => boolean): Int32Array {
  const ids = sharedInt32(graph.size);
  let count = 0;
  for (let edge = 0; edge < graph.size; edge++) if (test(edge)) ids[count++] = edge;
  return ids.subarray(0, count);
}
