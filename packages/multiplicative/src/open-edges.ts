import { groupByKey, sortByKey } from '@graph-spanners/shortest-paths';
import type { EdgeList } from './edge-list';

const PIVOT_SAMPLE: number = 255;

/**
 * The edges not yet decided. They leave in greedy's order: by rising weight, then by falling sum of
 * the ends' degrees, then by id. Only those that leave are sorted, as most are sifted out before.
 */
export class OpenEdges {
  /** The first `size` are open. Those that tie stay in order of id, so a filter must be stable. */
  readonly ids: Int32Array;
  size: number;

  private readonly edges: EdgeList;
  private readonly taken: Int32Array;
  private readonly largestSum: number;

  /** Opens the edges from the id `first` on. */
  constructor(edges: EdgeList, first: number) {
    this.edges = edges;
    this.size = edges.size - first;
    this.ids = countFrom(first, new Int32Array(this.size));
    this.taken = new Int32Array(this.size);
    this.largestSum = 2 * edges.degrees.reduce((most, degree) => Math.max(most, degree), 0);
  }

  /** At most `count` open edges, evenly spread. */
  sample(count: number): Int32Array {
    const { ids, size } = this;
    return new Int32Array(Math.min(count, size)).map(
      (_, at, { length }) => ids[Math.floor(((at + 0.5) * size) / length)],
    );
  }

  /** Removes about `count` edges, and at least one, unsorted. The next call overwrites them. */
  takeLightest(count: number): Int32Array {
    let batch = this.ids.subarray(0, this.size);
    if (count < this.size) {
      const sample = this.sorted(this.sample(PIVOT_SAMPLE));
      const pivot = sample[Math.floor((count / this.size) * sample.length)];
      batch = this.taken.subarray(0, this.takeUpTo(pivot));
    }
    this.size -= batch.length;
    return batch;
  }

  /** Opens again the end of the last batch. */
  putBack(rest: Int32Array): void {
    this.ids.copyWithin(rest.length, 0, this.size).set(rest);
    this.size += rest.length;
  }

  private takeUpTo(pivot: number): number {
    const { ids, size, taken } = this;
    const { sources, targets, weights, degrees } = this.edges;
    const pivotWeight = weights[pivot];
    const pivotSum = degrees[sources[pivot]] + degrees[targets[pivot]];
    let count = 0;
    for (let at = 0; at < size; at++) {
      const edge = ids[at];
      const weight = weights[edge];
      let takes = +(weight < pivotWeight);
      if (weight === pivotWeight) {
        takes = +(degrees[sources[edge]] + degrees[targets[edge]] + +(edge <= pivot) > pivotSum);
      }
      // Written to both lists, so that there is no branch to guess.
      taken[count] = ids[at - count] = edge;
      count += takes;
    }
    return count;
  }

  /** A copy in greedy's order. */
  sorted(ids: Int32Array): Int32Array {
    const { weights, minWeight, maxWeight } = this.edges;
    const hubsFirst = groupByKey(ids, this.hubRanks(ids), this.largestSum + 1).grouped;
    return minWeight === maxWeight ? hubsFirst : sortByKey(weights, hubsFirst);
  }

  private hubRanks(ids: Int32Array): Int32Array {
    const { largestSum } = this;
    const { sources, targets, degrees } = this.edges;
    const ranks = new Int32Array(ids.length);
    for (let at = 0; at < ids.length; at++) {
      ranks[at] = largestSum - degrees[sources[ids[at]]] - degrees[targets[ids[at]]];
    }
    return ranks;
  }
}

function countFrom(first: number, ids: Int32Array): Int32Array {
  for (let at = 0; at < ids.length; at++) ids[at] = first + at;
  return ids;
}
