import type { Graph } from '@graph-spanners/core';

/** The searches that run together, one in each bit of a word. */
export const LANES: number = 32;

/**
 * Breadth-first searches that advance together. Unlike `BitParallelSearch`, each can end at its own
 * radius and they cost only what they touch, which many small balls need.
 */
export class Waves {
  /** Per vertex of the frontier: the searches that have just arrived. */
  arrived: Int32Array;

  private readonly graph: Graph;
  private readonly seen: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount: number = 0;
  private arriving: Int32Array;
  private queue: Int32Array;
  private nextQueue: Int32Array;
  private queued: number = 0;

  constructor(graph: Graph) {
    this.graph = graph;
    this.arrived = new Int32Array(graph.order);
    this.arriving = new Int32Array(graph.order);
    this.seen = new Int32Array(graph.order);
    this.touched = new Int32Array(graph.order);
    this.queue = new Int32Array(graph.order);
    this.nextQueue = new Int32Array(graph.order);
  }

  get frontier(): Int32Array {
    return this.queue.subarray(0, this.queued);
  }

  /** The searches before must have run to their end. */
  start(sources: Int32Array): void {
    for (let at = 0; at < this.touchedCount; at++) this.seen[this.touched[at]] = 0;
    sources.forEach((source, lane) => (this.seen[source] = this.arrived[source] = 1 << lane));
    this.touched.set(sources);
    this.queue.set(sources);
    this.touchedCount = this.queued = sources.length;
  }

  /** Takes the given searches one hop on, and ends the others. Returns whether any moved. */
  advance(lanes: number): boolean {
    const { starts, ends, neighbors } = this.graph.adjacency;
    const { arrived, arriving, seen, touched, queue, nextQueue, queued } = this;
    let count = 0;
    for (let at = 0; at < queued; at++) {
      const vertex = queue[at];
      const leaving = arrived[vertex] & lanes;
      arrived[vertex] = 0;
      if (leaving === 0) continue;
      for (let arc = starts[vertex], end = ends[vertex]; arc < end; arc++) {
        const neighbor = neighbors[arc];
        const fresh = leaving & ~seen[neighbor];
        if (fresh === 0) continue;
        if (seen[neighbor] === 0) touched[this.touchedCount++] = neighbor;
        if (arriving[neighbor] === 0) nextQueue[count++] = neighbor;
        seen[neighbor] |= fresh;
        arriving[neighbor] |= fresh;
      }
    }
    [this.arrived, this.arriving, this.queue, this.nextQueue] = [
      arriving,
      arrived,
      nextQueue,
      queue,
    ];
    this.queued = count;
    return count > 0;
  }
}
