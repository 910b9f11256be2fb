import type { EdgeList } from './edge-list';
import { greedyOrder } from './greedy-order';
import { inSlices } from './in-slices';

/** A larger sample gives batches nearer the size asked for; the smallest share asked is 1/32. */
const PIVOT_SAMPLE: number = 255;

/**
 * The edges not yet decided. They leave in greedy's order: by rising weight, then by falling sum of
 * the ends' degrees, then by id. Only those that leave are sorted, as most are dropped before.
 */
export class UndecidedEdges {
  /** The first `size` are undecided. Those that tie stay in order of id, so a filter must be stable. */
  readonly ids: Int32Array;
  size: number;

  readonly #edges: EdgeList;
  readonly #taken: Int32Array;
  readonly #takeUpTo: (pivot: number, size: number) => number;

  /** Starts with all but the `kept` edges. */
  constructor(edges: EdgeList, kept: Int32Array) {
    this.#edges = edges;
    this.size = edges.size - kept.length;
    this.ids = otherIds(edges.size, kept);
    this.#taken = new Int32Array(this.size);
    this.#takeUpTo = taker(edges, this.ids, this.#taken);
  }

  /** At most `count` edges, evenly spread. */
  sample(count: number): Int32Array {
    return evenSample(this.ids.subarray(0, this.size), count);
  }

  /** Removes about `count` edges, and at least one, unsorted. The next call overwrites them. */
  takeLightest(count: number): Int32Array {
    let batch = this.ids.subarray(0, this.size);
    if (count < this.size) {
      const sample = greedyOrder(this.#edges, this.sample(PIVOT_SAMPLE));
      const pivot = sample[Math.floor((count / this.size) * sample.length)];
      batch = this.#taken.subarray(0, this.#takeUpTo(pivot, this.size));
    }
    this.size -= batch.length;
    return batch;
  }

  /** Returns the end of the last batch. */
  putBack(rest: Int32Array): void {
    this.ids.copyWithin(rest.length, 0, this.size).set(rest);
    this.size += rest.length;
  }
}

/** What moves the edges up to a pivot from the first `size` of `ids` to `taken`, and counts them. */
function taker(
  { sources, targets, weights, degrees }: EdgeList,
  ids: Int32Array,
  taken: Int32Array,
): (pivot: number, size: number) => number {
  function takeSlice(pivot: number, start: number, end: number, count: number): number {
    const pivotWeight = weights[pivot];
    const pivotSum = degrees[sources[pivot]] + degrees[targets[pivot]];
    for (let at = start; at < end; at++) {
      const edge = ids[at];
      const weight = weights[edge];
      let takes = +(weight < pivotWeight);
      // The first of a slice comes this way too, as V8 drops compiled code at a branch that has not run.
      if (at === start || weight === pivotWeight) {
        const sum = degrees[sources[edge]] + degrees[targets[edge]];
        takes |= +(weight === pivotWeight) & +(sum + +(edge <= pivot) > pivotSum);
      }
      // Written to both lists, so that there is no branch to guess.
      taken[count] = ids[at - count] = edge;
      count += takes;
    }
    return count;
  }
  return (pivot, size) =>
    inSlices(size, (start, end, count) => takeSlice(pivot, start, end, count));
}

/** The ids below `size` that are not among the rising `kept`. */
function otherIds(size: number, kept: Int32Array): Int32Array {
  const ids = new Int32Array(size - kept.length);
  for (let edge = 0, skipped = 0; edge < size; edge++) {
    if (skipped < kept.length && kept[skipped] === edge) skipped++;
    else ids[edge - skipped] = edge;
  }
  return ids;
}

/** At most `count` of the ids, evenly spread. */
export function evenSample(ids: Int32Array, count: number): Int32Array {
  return new Int32Array(Math.min(count, ids.length)).map(
    (_, at, { length }) => ids[Math.floor(((at + 0.5) * ids.length) / length)],
  );
}
