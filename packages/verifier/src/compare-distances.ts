import {
  type Demand,
  dependsOnL,
  type Graph,
  type Guarantee,
  type Job,
  runJob,
  type WorkOptions,
} from '@graph-spanners/core';
import { ShortestPaths } from '@graph-spanners/shortest-paths';
import { groupPairs, type PairGroups } from './pair-groups';
import { type Extremes, Tally } from './tally';

interface Comparison extends PairGroups {
  readonly graph: Graph;
  readonly spanner: Graph;
  readonly guarantee: Guarantee | undefined;
}

export const distancesJob: Job<Comparison, Extremes> = {
  name: 'checking distances',
  prepare({ graph, spanner, guarantee, sources, starts, ends, targets }) {
    const trackHeaviest = guarantee !== undefined && dependsOnL(guarantee);
    const before = new ShortestPaths(graph, { trackHeaviest });
    const after = new ShortestPaths(spanner);
    return (group) => {
      const tally = new Tally(guarantee, graph.maxWeight);
      const source = sources[group];
      before.from(source);
      after.from(source);
      for (let at = starts[group]; at < ends[group]; at++) {
        const target = targets[at];
        const L = trackHeaviest ? before.heaviest[target] : 0;
        tally.record(source, target, before.distance[target], after.distance[target], L);
      }
      return tally.extremes;
    };
  },
};

/** The extremes over all covered pairs, none of which the spanner may have disconnected. */
export function compareDistances(
  graph: Graph,
  spanner: Graph,
  guarantee: Guarantee | undefined,
  demand: Demand,
  work: WorkOptions,
): Extremes {
  const groups = groupPairs(graph, demand);
  const tally = new Tally(guarantee, graph.maxWeight);
  const input = { graph, spanner, guarantee, ...groups };
  for (const part of runJob(distancesJob, input, groups.sources.length, work)) tally.merge(part);
  return tally.extremes;
}
