import { type Detours, QUESTION_WORK } from './detours';
import { inSlices } from './in-slices';

// Costs are in steps, the lengths that a search records. These were chosen on `roadmap` and `metric`.
/** A search may take this many steps, */
const STEPS_PER_SEARCH: number = 100;
/** this many more for each edge that it serves, */
const STEPS_PER_EDGE: number = 28;
/** and this many at most. */
const MOST_STEPS: number = 4096;
/** What a dropped edge would have cost in a search of its own. */
const SAVED_STEPS: number = 64;
/** Each short search of that kind that finds a detour pays this much towards trying again. */
const TRIAL_STEPS: number = 8;
/** It starts this far in debt, for compiling its loop, and saves up no more than `MOST_CREDIT`. */
const FIRST_DEBT: number = 256;
const MOST_CREDIT: number = 1 << 18;

export interface NearbyDetours {
  /** Whether it has lately saved more than it cost, or is due for another try. */
  pays(): boolean;
  /** While that holds, drops edges that it finds spanned. Moves the rest to the front, and counts them. */
  drop(ids: Int32Array): number;
}

/**
 * Finds detours of a few hops, as on a road map, by a small breadth-first search from an edge's source.
 * Edges in a row with one source share it, and most files list them so. It proves no edge unspanned.
 */
export function nearbyDetours(detours: Detours, onWork: () => void): NearbyDetours {
  const { edges, limitFor, outgoing, searches } = detours;
  const { sources, targets, weights: edgeWeights } = edges;
  const { starts } = outgoing;
  /** Infinity between searches. Filled on first use, as many graphs never come here. */
  const lengths = new Float64Array(edges.order);
  const queue = new Int32Array(MOST_STEPS);
  let credit = -FIRST_DEBT;
  let steps = 0;

  /** The edges from `first` up to `end` have one source. */
  function dropRun(ids: Int32Array, first: number, end: number, left: number): number {
    const { neighbors, weights } = outgoing;
    const most = Math.min(STEPS_PER_SEARCH + STEPS_PER_EDGE * (end - first), MOST_STEPS);
    let heaviest = 0;
    for (let at = first; at < end; at++) heaviest = Math.max(heaviest, edgeWeights[ids[at]]);
    const horizon = limitFor(heaviest);
    let count = 1;
    let scanned = 0;
    lengths[(queue[0] = sources[ids[first]])] = 0;
    for (let at = first; at < end; at++) {
      const edge = (ids[left] = ids[at]);
      const target = targets[edge];
      const limit = limitFor(edgeWeights[edge]);
      for (; scanned < count && lengths[target] > limit; scanned++) {
        const base = lengths[queue[scanned]];
        for (let arc = starts[queue[scanned]]; count < most; arc++) {
          const length = base + weights[arc];
          if (length > horizon) break;
          if (length < lengths[neighbors[arc]]) lengths[(queue[count++] = neighbors[arc])] = length;
        }
      }
      left += +(lengths[target] > limit);
    }
    steps += count;
    while (count > 0) lengths[queue[--count]] = Infinity;
    return left;
  }

  function dropSlice(ids: Int32Array, start: number, end: number, left: number): number {
    for (let first = start, at = start + 1; first < end; at++) {
      if (at < end && sources[ids[at]] === sources[ids[first]]) continue;
      left = dropRun(ids, first, at, left);
      first = at;
    }
    return left;
  }

  function pays(): boolean {
    return detours.shortcuts && credit + TRIAL_STEPS * searches.shortFinds > 0;
  }

  return {
    pays,
    drop: (ids) =>
      inSlices(ids.length, (start, end, before) => {
        if (!pays()) {
          ids.copyWithin(before, start, end);
          return before + end - start;
        }
        if (lengths[0] === 0) lengths.fill(Infinity);
        steps = 0;
        const left = dropSlice(ids, start, end, before);
        const dropped = end - start - (left - before);
        const most = MOST_CREDIT - TRIAL_STEPS * searches.shortFinds;
        credit = Math.min(credit + SAVED_STEPS * dropped - steps, most);
        detours.work += steps + QUESTION_WORK * dropped;
        detours.workOnSpanned += steps + QUESTION_WORK * dropped;
        onWork();
        return left;
      }),
  };
}
