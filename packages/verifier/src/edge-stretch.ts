import {
  atMost,
  type Graph,
  type Job,
  runJob,
  sharedInt32,
  withRounding,
  type WorkOptions,
} from '@graph-spanners/core';
import { BoundedSearch, PairDistance } from '@graph-spanners/shortest-paths';

/** Some of one graph's edges, whose ends another graph connects. That one's edges rise by weight. */
interface Detours {
  readonly edges: Graph;
  readonly ids: Int32Array;
  readonly within: Graph;
}

interface Input extends Detours {
  /** Only a greater stretch than this is of interest. */
  readonly floor: number;
}

export interface StretchedEdge {
  readonly edge: number;
  /** The distance between its ends in the other graph. */
  readonly detour: number;
  readonly stretch: number;
}

const EDGES_PER_PART: number = 2048;

/**
 * Finds each part's most stretched edge. Any path within the greatest stretch so far clears an edge,
 * so only the few edges that raise it need their exact detour.
 */
export const edgeStretchJob: Job<Input, StretchedEdge | undefined> = {
  name: 'checking edges',
  prepare({ edges: { sources, targets, weights }, ids, within, floor }) {
    const bounded = new BoundedSearch({
      ...within.adjacency,
      sorted: true,
      minWeight: within.minWeight,
    });
    const exact = new PairDistance(within);
    return (part) => {
      let most: StretchedEdge | undefined;
      const end = Math.min((part + 1) * EDGES_PER_PART, ids.length);
      for (let at = part * EDGES_PER_PART; at < end; at++) {
        const edge = ids[at];
        const weight = weights[edge];
        const limit = withRounding((most?.stretch ?? floor) * weight);
        if (bounded.lengthWithin(sources[edge], targets[edge], limit) <= limit) continue;
        const detour = exact.between(sources[edge], targets[edge]);
        if (atMost(detour, floor * weight)) continue;
        most = worseOf(most, { edge, detour, stretch: detour / weight });
        if (most?.stretch === Infinity) break;
      }
      return most;
    };
  },
};

/** The edge whose detour is the most times its weight; undefined if no detour is longer. */
export function mostStretchedEdge(
  detours: Detours,
  work: WorkOptions,
  floor: number = 1,
): StretchedEdge | undefined {
  const parts = Math.ceil(detours.ids.length / EDGES_PER_PART);
  return runJob(edgeStretchJob, { ...detours, floor }, parts, work).reduce(worseOf, undefined);
}

export function stretchesAnyEdge(detours: Detours, stretch: number, work: WorkOptions): boolean {
  return mostStretchedEdge(detours, work, stretch) !== undefined;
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
