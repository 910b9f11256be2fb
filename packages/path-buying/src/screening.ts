import {
  dependsOnL,
  type EdgeSet,
  type Graph,
  type Job,
  type JobRunner,
  runJob,
} from '@graph-spanners/core';
import { BitParallelSearch, TargetDistances, risingByWeight } from '@graph-spanners/shortest-paths';
import { limitOf, type Needs, needsOf, pathLimit, type Terms } from './limits';
import { type Requests, targetsOf } from './requests';

/** The most targets at fault that one wave lists, which bounds its memory. */
const ROOM: number = 2 ** 21;

/** A wave of sources to hold against what each buyer has so far. The graphs' edges rise by weight. */
interface Screening extends Terms {
  readonly requests: Requests;
  readonly first: number;
  readonly end: number;
  /** The most targets to list for a source. */
  readonly room: number;
  readonly [kept: `kept${number}`]: Graph;
}

/** A source at which some buyer is over a limit. */
export interface Shortfall {
  readonly group: number;
  /** Bit `i` is set if buyer `i` is one. */
  readonly atFault: number;
  /** The targets at fault; left out if there was no room for them. */
  readonly needs?: Needs | undefined;
}

/** Finds the few sources that still need edges, so that the others cost the buyers nothing. */
export const screeningJob: Job<Screening, Shortfall[]> = {
  name: 'screening sources',
  prepare(screening) {
    const kept: Graph[] = [];
    while (`kept${kept.length}` in screening) kept.push(screening[`kept${kept.length}`]);
    return (isBitParallel(screening) ? screenByHops : screenByWeight)(screening, kept);
  },
};

/** Gives the function that screens the sources from `first` up to `end`, on any number of threads. */
export function screener(
  { graph, guarantee }: Terms,
  requests: Requests,
  jobRunner: JobRunner | undefined,
  report: (sourcesDone: number) => void,
): (kept: readonly EdgeSet[], first: number, end: number) => Shortfall[] {
  let input: Graph | undefined;
  return (kept, first, end) => {
    input ??= risingByWeight(graph);
    // A job's input is flat, so each buyer's edges get a field of their own.
    const fields = kept.map((edges, at) => [`kept${at}`, risingByWeight(edges.graph, edges.ids())]);
    const room = ROOM / (end - first);
    const screening: Screening = {
      graph: input,
      guarantee,
      requests,
      first,
      end,
      room,
      ...Object.fromEntries(fields),
    };
    const width = isBitParallel(screening) ? BitParallelSearch.WIDTH : 1;
    return runJob(screeningJob, screening, Math.ceil((end - first) / width), {
      jobRunner,
      onProgress: ({ done }) => report(first + done * width),
    }).flat();
  };
}

function isBitParallel({ graph, requests }: Screening): boolean {
  return graph.unitWeights && requests.type === 'all';
}

function screenByWeight(screening: Screening, kept: Graph[]): (part: number) => Shortfall[] {
  const { graph, guarantee, requests, first, room } = screening;
  const exact = new TargetDistances(graph, { trackHeaviest: dependsOnL(guarantee) });
  const searches = kept.map((subgraph) => new TargetDistances(subgraph));
  const faulty = new Int32Array(graph.order);
  return (part) => {
    const group = first + part;
    const source = requests.sources[group];
    const targets = targetsOf(requests, group);
    const { distance } = exact.between(source, targets);
    const distances = searches.map((search) => search.between(source, targets).distance);
    let [atFault, count] = [0, 0];
    for (let at = 0; at < targets.length; at++) {
      const limit = limitOf(screening, exact, targets[at]);
      let over = 0;
      for (let buyer = 0; buyer < distances.length; buyer++) {
        if (distances[buyer][targets[at]] > limit) over |= 1 << buyer;
      }
      if (over !== 0) faulty[count++] = targets[at];
      atFault |= over;
    }
    if (count === 0) return [];
    if (count > room) return [{ group, atFault }];
    const nearestFirst = faulty.slice(0, count).sort((a, b) => distance[a] - distance[b]);
    return [{ group, atFault, needs: needsOf(screening, exact, source, nearestFirst) }];
  };
}

/** The search of each buyer's edges runs ahead of the input's by the error that is allowed. */
function screenByHops(screening: Screening, kept: Graph[]): (part: number) => Shortfall[] {
  const { graph, requests, first, end, room } = screening;
  const exact = new BitParallelSearch(graph);
  const searches = kept.map((subgraph) => new BitParallelSearch(subgraph));
  return (part) => {
    const start = first + part * BitParallelSearch.WIDTH;
    const sources = requests.sources.subarray(
      start,
      Math.min(start + BitParallelSearch.WIDTH, end),
    );
    const lists = Array.from(sources, () => ({ targets: [] as number[], limits: [] as number[] }));
    const faults = new Int32Array(searches.length);
    for (const search of [exact, ...searches]) search.from(sources);

    for (exact.advance(); exact.frontier.count > 0; exact.advance()) {
      const limit = pathLimit(screening, exact.level, 1);
      for (const search of searches) {
        while (search.level + 1 <= limit && search.frontier.count > 0) search.advance();
      }
      const { vertices, masks, count } = exact.frontier;
      for (let at = 0; at < count; at++) {
        const target = vertices[at];
        let late = 0;
        for (let buyer = 0; buyer < searches.length; buyer++) {
          const missing = masks[target] & ~searches[buyer].seen[target];
          faults[buyer] |= missing;
          late |= missing;
        }
        for (; late !== 0; late &= late - 1) {
          const { targets, limits } = lists[31 - Math.clz32(late & -late)];
          if (targets.length > room) continue;
          targets.push(target);
          limits.push(limit);
        }
      }
    }

    return lists.flatMap(({ targets, limits }, bit): Shortfall[] => {
      if (targets.length === 0) return [];
      const atFault = faults.reduce((all, mask, buyer) => all | (((mask >>> bit) & 1) << buyer), 0);
      const needs =
        targets.length > room
          ? undefined
          : {
              source: sources[bit],
              targets: Int32Array.from(targets),
              limits: Float64Array.from(limits),
            };
      return [{ group: start + bit, atFault, needs }];
    });
  };
}
