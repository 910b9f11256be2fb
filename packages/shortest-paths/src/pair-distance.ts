import type { Adjacency, Graph } from '@graph-spanners/core';
import { MinHeap } from './min-heap';

/** The exact distance between two vertices, by Dijkstra's search from both ends. */
export class PairDistance {
  private readonly rows: Adjacency;
  private readonly minWeight: number;
  private readonly heaps: readonly MinHeap[] = [new MinHeap(), new MinHeap()];
  /** A vertex's distance from the source is at slot 2v, and that from the target at 2v + 1. */
  private readonly labels: Float64Array;
  private readonly touched: Int32Array;
  private count: number = 0;

  constructor(graph: Graph) {
    this.rows = graph.adjacency;
    this.minWeight = graph.minWeight;
    this.labels = new Float64Array(2 * graph.order).fill(Infinity);
    this.touched = new Int32Array(2 * graph.order);
  }

  /** Infinity if there is no path. */
  between(source: number, target: number): number {
    const { labels, heaps, minWeight } = this;
    const { starts, ends, neighbors, weights } = this.rows;
    while (this.count > 0) labels[this.touched[--this.count]] = Infinity;
    for (const heap of heaps) heap.clear();
    this.lower(2 * source, 0);
    this.lower(2 * target + 1, 0);

    let best = source === target ? 0 : Infinity;
    // How many more arcs the source's side has read than the target's.
    let lead = 0;
    while (heaps[0].minKey + heaps[1].minKey + minWeight < best) {
      const side = lead > 0 ? 1 : 0;
      const base = heaps[side].minKey;
      const slot = heaps[side].pop();
      if (base > labels[slot]) continue;
      const [start, end] = [starts[slot >> 1], ends[slot >> 1]];
      for (let arc = start; arc < end; arc++) {
        const next = 2 * neighbors[arc] + side;
        const length = base + weights[arc];
        if (length >= labels[next] || length >= best) continue;
        best = Math.min(best, length + labels[next ^ 1]);
        this.lower(next, length);
      }
      lead += side === 0 ? end - start : start - end;
    }
    return best;
  }

  private lower(slot: number, length: number): void {
    if (this.labels[slot] === Infinity) this.touched[this.count++] = slot;
    this.labels[slot] = length;
    this.heaps[slot & 1].push(slot, length);
  }
}
