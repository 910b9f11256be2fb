import type { Rows } from '../bounded-search';

/** The spanner of `roadmap` has 2.5 arcs in a row. */
const FIRST_ROOM: number = 4;
/**
 * Keeping rows sorted may shift this many arcs for each vertex, in all: about the cost of one short
 * search. Past that a hub would make it quadratic, and searches read whole rows instead.
 */
const SHIFTS_PER_VERTEX: number = 256;

/**
 * The adjacency of a graph that gains edges, in memory proportional to what it holds, so that a
 * sparse spanner stays in the cache. A full row moves to the end, with twice the room.
 */
export class GrowingRows implements Rows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  neighbors: Int32Array;
  weights: Float64Array;
  sorted: boolean = true;
  minWeight: number = Infinity;
  #used: number;
  #shiftsLeft: number;

  constructor(order: number) {
    this.#used = FIRST_ROOM * order;
    this.#shiftsLeft = SHIFTS_PER_VERTEX * order;
    this.starts = new Int32Array(order).map((_, vertex) => FIRST_ROOM * vertex);
    this.ends = this.starts.slice();
    this.neighbors = new Int32Array(2 * this.#used);
    this.weights = new Float64Array(2 * this.#used);
  }

  insert(vertex: number, neighbor: number, weight: number): void {
    if (weight < this.minWeight) this.minWeight = weight;
    const degree = this.ends[vertex] - this.starts[vertex];
    if (degree >= FIRST_ROOM && (degree & (degree - 1)) === 0) this.#move(vertex, degree);
    const { neighbors, weights } = this;
    const last = this.ends[vertex]++;
    let arc = last;
    // Only edges that were kept from the start can be heavier.
    for (; this.sorted && arc > last - degree && weights[arc - 1] > weight; arc--) {
      neighbors[arc] = neighbors[arc - 1];
      weights[arc] = weights[arc - 1];
    }
    if ((this.#shiftsLeft -= last - arc) < 0) this.sorted = false;
    neighbors[arc] = neighbor;
    weights[arc] = weight;
  }

  #move(vertex: number, degree: number): void {
    const start = this.#used;
    this.#used += 2 * degree;
    if (this.#used > this.neighbors.length) {
      const { neighbors, weights } = this;
      (this.neighbors = new Int32Array(2 * this.#used)).set(neighbors);
      (this.weights = new Float64Array(2 * this.#used)).set(weights);
    }
    this.neighbors.copyWithin(start, this.starts[vertex], this.ends[vertex]);
    this.weights.copyWithin(start, this.starts[vertex], this.ends[vertex]);
    this.starts[vertex] = start;
    this.ends[vertex] = start + degree;
  }
}
