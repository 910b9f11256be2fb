import type { Adjacency, EdgeSet, Graph } from '@graph-spanners/core';
import { MinHeap } from './min-heap';

export interface Pruning {
  /** Reaches no vertex farther than this. */
  readonly limit?: number;
  /** Enters a vertex only by a path that is strictly shorter than its entry here. */
  readonly ceilings?: Float64Array;
}

/**
 * Grows one small shortest-path tree after another, for a union of many. Each vertex can have a
 * limit of its own, and where paths tie the tree takes an edge that the union already has.
 */
export class PrunedSearch {
  /** Infinity for a vertex that the search did not reach. */
  readonly distance: Float64Array;
  /** The vertex before each reached vertex; -1 at a source. */
  readonly parent: Int32Array;

  private readonly rows: Adjacency;
  private readonly unitWeights: boolean;
  private readonly preferred: EdgeSet | undefined;
  private readonly heap: MinHeap = new MinHeap();
  private readonly parentEdge: Int32Array;
  private readonly order: Int32Array;
  /** Whether `takePaths` has given out the edge to a vertex's parent. */
  private readonly taken: Uint8Array;
  private count: number = 0;

  constructor(graph: Graph, preferred?: EdgeSet) {
    this.rows = graph.adjacency;
    this.unitWeights = graph.unitWeights;
    this.preferred = preferred;
    this.distance = new Float64Array(graph.order).fill(Infinity);
    this.parent = new Int32Array(graph.order);
    this.parentEdge = new Int32Array(graph.order);
    this.order = new Int32Array(graph.order);
    this.taken = new Uint8Array(graph.order);
  }

  /** The vertices reached, nearest first. */
  get reached(): Int32Array {
    return this.order.subarray(0, this.count);
  }

  /** The sources are distinct, and reached whatever their ceilings. */
  from(sources: number | Iterable<number>, { limit = Infinity, ceilings }: Pruning = {}): this {
    const { distance, order, taken } = this;
    for (let at = 0; at < this.count; at++) {
      distance[order[at]] = Infinity;
      taken[order[at]] = 0;
    }
    this.count = 0;
    for (const source of typeof sources === 'number' ? [sources] : sources) {
      distance[source] = 0;
      this.parent[source] = -1;
      if (this.unitWeights) order[this.count++] = source;
      else this.heap.push(source, 0);
    }
    if (this.unitWeights) this.countHops(limit, ceilings);
    else this.addWeights(limit, ceilings);
    return this;
  }

  /**
   * The edges of the tree's paths to the targets, or of the whole tree. Passes over targets that
   * were not reached, and gives each edge only once per search.
   */
  takePaths(targets: ArrayLike<number> = this.reached): number[] {
    const { distance, parent, parentEdge, taken } = this;
    const edges: number[] = [];
    for (let at = 0; at < targets.length; at++) {
      if (distance[targets[at]] === Infinity) continue;
      for (let vertex = targets[at]; parent[vertex] >= 0; vertex = parent[vertex]) {
        if (taken[vertex]) break;
        taken[vertex] = 1;
        edges.push(parentEdge[vertex]);
      }
    }
    return edges;
  }

  private countHops(limit: number, ceilings: Float64Array | undefined): void {
    const { distance, parent, parentEdge, order, preferred } = this;
    const { starts, ends, neighbors, edgeIds } = this.rows;
    let count = this.count;
    for (let head = 0; head < count; head++) {
      const vertex = order[head];
      const hops = distance[vertex] + 1;
      if (hops > limit) break;
      for (let arc = starts[vertex], end = ends[vertex]; arc < end; arc++) {
        const neighbor = neighbors[arc];
        const known = distance[neighbor];
        if (hops > known) continue;
        if (hops < known) {
          if (ceilings && hops >= ceilings[neighbor]) continue;
          distance[neighbor] = hops;
          order[count++] = neighbor;
        } else if (!preferred?.has(edgeIds[arc])) continue;
        parent[neighbor] = vertex;
        parentEdge[neighbor] = edgeIds[arc];
      }
    }
    this.count = count;
  }

  private addWeights(limit: number, ceilings: Float64Array | undefined): void {
    const { distance, parent, parentEdge, order, preferred, heap } = this;
    const { starts, ends, neighbors, edgeIds, weights } = this.rows;
    while (heap.size > 0) {
      const base = heap.minKey;
      const vertex = heap.pop();
      if (base > distance[vertex]) continue;
      order[this.count++] = vertex;
      for (let arc = starts[vertex], end = ends[vertex]; arc < end; arc++) {
        const neighbor = neighbors[arc];
        const length = base + weights[arc];
        if (length > distance[neighbor] || length > limit) continue;
        if (length < distance[neighbor]) {
          if (ceilings && length >= ceilings[neighbor]) continue;
          heap.push(neighbor, (distance[neighbor] = length));
          // A tie across an edge of no length stays as it is, or it could close a cycle.
        } else if (length === base || !preferred?.has(edgeIds[arc])) continue;
        parent[neighbor] = vertex;
        parentEdge[neighbor] = edgeIds[arc];
      }
    }
  }
}
