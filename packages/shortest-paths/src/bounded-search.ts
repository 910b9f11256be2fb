import type { Adjacency } from '@graph-spanners/core';
import { MinHeap } from './min-heap';

/** What a search needs of an adjacency. The arrays may be replaced between searches. */
export interface Rows extends Omit<Adjacency, 'edgeIds'> {
  /** Whether every row runs from light to heavy, which lets a search leave a row early. */
  readonly sorted?: boolean;
}

/**
 * Tells whether two vertices are within a given distance. Dijkstra's search runs from both ends,
 * grows the side that has cost less, and stops at the first path that is short enough.
 */
export class BoundedSearch {
  /** The arcs read by all searches so far. */
  work: number = 0;

  private readonly rows: Rows;
  private readonly forward: MinHeap = new MinHeap();
  private readonly backward: MinHeap = new MinHeap();
  /** A vertex's distance from the source is at slot 2v, and that from the target at 2v + 1. */
  private labels: Float64Array = new Float64Array(0);
  private touched: Int32Array = new Int32Array(0);
  private touchedCount: number = 0;

  constructor(rows: Rows) {
    this.rows = rows;
  }

  /** The length of some path no longer than the finite `limit`; Infinity if there is none. */
  lengthWithin(source: number, target: number, limit: number): number {
    if (source === target) return 0;
    this.reset();
    const { forward, backward, labels, touched } = this;
    const { starts, ends, neighbors, weights, sorted } = this.rows;
    labels[(touched[0] = 2 * source)] = labels[(touched[1] = 2 * target + 1)] = 0;
    forward.push(source, 0);
    backward.push(target, 0);
    let count = 2;
    let lead = 0;
    let found = Infinity;

    while (found === Infinity && forward.minKey + backward.minKey <= limit) {
      const side = lead > 0 ? 1 : 0;
      const heap = side === 0 ? forward : backward;
      // The other side has scanned all that is nearer to it than its least key, so a path through
      // an arc that ends beyond this reach has been found already.
      const reach = limit - (side === 0 ? backward : forward).minKey;
      const base = heap.minKey;
      const vertex = heap.pop();
      if (base > labels[2 * vertex + side]) continue;
      const start = starts[vertex];
      const end = ends[vertex];
      let arc = start;
      for (; arc < end; arc++) {
        const length = base + weights[arc];
        if (length > reach) {
          if (sorted) break;
          continue;
        }
        const slot = 2 * neighbors[arc] + side;
        if (length >= labels[slot]) continue;
        if (length + labels[slot ^ 1] <= limit) {
          found = length + labels[slot ^ 1];
          break;
        }
        if (labels[slot] === Infinity) touched[count++] = slot;
        labels[slot] = length;
        heap.push(slot >> 1, length);
      }
      lead += side === 0 ? arc - start + 1 : start - arc - 1;
      this.work += arc - start + 1;
    }
    this.touchedCount = count;
    return found;
  }

  private reset(): void {
    const { labels, touched } = this;
    for (let at = 0; at < this.touchedCount; at++) labels[touched[at]] = Infinity;
    this.forward.clear();
    this.backward.clear();
    const slots = 2 * this.rows.starts.length;
    if (labels.length >= slots) return;
    this.labels = new Float64Array(slots).fill(Infinity);
    this.touched = new Int32Array(slots);
  }
}
