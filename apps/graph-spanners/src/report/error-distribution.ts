import {
  allowedDistance,
  atMost,
  type Demand,
  dependsOnL,
  type Graph,
  pureStretch,
  type WorkOptions,
} from '@graph-spanners/core';
import { seeded } from '@graph-spanners/samplers';
import { ShortestPaths, sortByKey } from '@graph-spanners/shortest-paths';
import type { ErrorBar, Terms } from './page-data';
import { distance, figure, percent } from './wording';

/** Searches times the size of what they search. Past this, the starting vertices are sampled. */
const WORK: number = 30_000_000;
const FEWEST_SOURCES: number = 8;
const BINS: number = 10;

/** The detours of the covered pairs that the input connects. */
export interface ErrorDistribution {
  /** No detour, then equal parts of the allowed detour, then over the limit. */
  readonly bars: readonly ErrorBar[];
  readonly pairs: number;
  /** How many starting vertices were drawn, or null if every pair was measured. */
  readonly sampledSources: number | null;
}

export function errorDistribution(
  graph: Graph,
  spanner: Graph,
  { demand, terms }: { readonly demand: Demand; readonly terms: Terms },
  { onProgress }: WorkOptions,
): ErrorDistribution {
  const { guarantee, maxWeight } = terms;
  const { starts, targetsOf } = pairsOf(graph, demand);
  const affordable = Math.floor(WORK / (graph.size + spanner.size + 10 * graph.order));
  const sources = shuffled(starts).subarray(0, Math.max(FEWEST_SOURCES, affordable));
  const searched = new Uint8Array(graph.order);
  const labels = binLabels(terms);
  const counts = new Array<number>(labels.length + 2).fill(0);
  const before = new ShortestPaths(graph, { trackHeaviest: dependsOnL(guarantee) });
  const after = new ShortestPaths(spanner);

  sources.forEach((source, done) => {
    onProgress?.({ phase: 'detours', done, total: sources.length });
    before.from(source);
    after.from(source);
    searched[source] = 1;
    for (const target of targetsOf(source)) {
      const [d, length] = [before.distance[target], after.distance[target]];
      // An earlier search from the target has counted this pair.
      if (searched[target] || d === Infinity) continue;
      const allowed = allowedDistance(guarantee, d, maxWeight, before.heaviest[target] ?? 0);
      counts[barOf(d, length, allowed, labels.length)]++;
    }
  });
  return {
    bars: ['No longer', ...labels, 'Over the limit'].map((label, at) => ({
      label,
      pairs: counts[at],
    })),
    pairs: counts.reduce((sum, count) => sum + count),
    sampledSources: sources.length < starts.length ? sources.length : null,
  };
}

function barOf(d: number, length: number, allowed: number, bins: number): number {
  if (atMost(length, d)) return 0;
  if (length === Infinity || !atMost(length, allowed)) return bins + 1;
  // The slack keeps a detour that lies on a border in the bin that it ends.
  const bin = Math.ceil((bins * (length - d)) / (allowed - d) - 1e-9);
  return Math.min(Math.max(bin, 1), bins);
}

/** In the guarantee's own unit if it allows every pair the same, or else as shares of the limit. */
function binLabels({ guarantee, maxWeight, inSteps }: Terms): string[] {
  const parts = (count: number, label: (share: number) => string): string[] =>
    Array.from({ length: count }, (_, bin) => label((bin + 1) / count));
  const stretch = pureStretch(guarantee);
  if (stretch === 1) return [];
  if (stretch) return parts(BINS, (share) => `up to +${percent(share * (stretch - 1))}`);

  const constant =
    guarantee.type === 'linear' && guarantee.stretch === 1 && (inSteps || guarantee.L === 0);
  if (!constant) return parts(BINS, (share) => `up to ${percent(share)} of limit`);
  const extra = allowedDistance(guarantee, 0, maxWeight, maxWeight);
  if (inSteps && Number.isInteger(extra) && extra <= BINS) {
    return parts(extra, (share) => `+${distance(Math.round(share * extra), true)}`);
  }
  return extra === 0 ? [] : parts(BINS, (share) => `up to +${figure(share * extra, 3)}`);
}

/** The vertices that covered routes start from, and where each one's routes end. */
function pairsOf(
  graph: Graph,
  demand: Demand,
): { starts: Int32Array; targetsOf: (source: number) => Int32Array } {
  const withEdges = (vertices: Int32Array): Int32Array =>
    vertices.filter((vertex) => graph.degrees[vertex] > 0);
  const everyVertex = graph.degrees.map((_, vertex) => vertex);
  if (demand.type !== 'pairs') {
    const starts = withEdges(demand.type === 'all' ? everyVertex : demand.vertices);
    return { starts, targetsOf: () => starts };
  }
  const partners = graph.withEdges(demand);
  const { starts, ends, neighbors } = partners.adjacency;
  return {
    starts: withEdges(everyVertex.filter((vertex) => partners.degrees[vertex] > 0)),
    targetsOf: (source) => neighbors.subarray(starts[source], ends[source]),
  };
}

function shuffled(vertices: Int32Array): Int32Array {
  return sortByKey(Float64Array.from(vertices, seeded(1))).map((at) => vertices[at]);
}
