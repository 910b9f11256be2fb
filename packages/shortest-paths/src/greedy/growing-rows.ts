import type { Rows } from '../bounded-search';

/**
 * Spare arcs in each row, which take memory and save moving it: a share of the input's mean degree,
 * within limits. The spanner of `roadmap` has 2.5 arcs in a row, and that of `dense-weighted` 20.
 */
const SPARE_SHARE: number = 1 / 16;
const FEWEST_SPARE: number = 4;
const MOST_SPARE: number = 32;
/**
 * Keeping rows sorted may shift this many arcs for each vertex, in all: about the cost of one short
 * search. Past that a hub would make it quadratic, and searches read whole rows instead.
 */
const SHIFTS_PER_VERTEX: number = 256;

/**
 * The adjacency of a graph that gains edges, in memory proportional to what it holds, so that a
 * sparse spanner stays in the cache. A full row moves to the end, with twice the room. After
 * each row comes an infinite weight, so that a search needs no second test for its end.
 */
export class GrowingRows implements Rows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  neighbors: Int32Array;
  weights: Float64Array;
  sorted: boolean = true;
  minWeight: number = Infinity;
  maxWeight: number = -Infinity;
  maxDegree: number = 0;
  readonly #rooms: Int32Array;
  #used: number = 0;
  #shiftsLeft: number;

  /** Takes over `rooms`, the arcs that each row is known to need, and allows for a few more. */
  constructor(rooms: Int32Array, meanDegree: number) {
    const spare = Math.min(Math.max(SPARE_SHARE * meanDegree, FEWEST_SPARE), MOST_SPARE) | 0;
    this.#rooms = rooms;
    this.#shiftsLeft = SHIFTS_PER_VERTEX * rooms.length;
    this.starts = new Int32Array(rooms.length);
    for (let vertex = 0; vertex < rooms.length; vertex++) {
      this.starts[vertex] = this.#used;
      this.#used += rooms[vertex] += spare + (rooms[vertex] >> 2);
    }
    this.ends = this.starts.slice();
    this.neighbors = new Int32Array(2 * this.#used);
    this.weights = new Float64Array(2 * this.#used).fill(Infinity, 0, this.#used);
  }

  insert(vertex: number, neighbor: number, weight: number): void {
    if (weight < this.minWeight) this.minWeight = weight;
    if (weight > this.maxWeight) this.maxWeight = weight;
    const degree = this.ends[vertex] - this.starts[vertex];
    if (degree >= this.maxDegree) this.maxDegree = degree + 1;
    if (degree + 1 === this.#rooms[vertex]) this.#move(vertex, degree);
    const { neighbors, weights } = this;
    const last = this.ends[vertex]++;
    let arc = last;
    weights[last + 1] = Infinity;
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
    this.#used += this.#rooms[vertex] = 2 * (degree + 1);
    if (this.#used > this.neighbors.length) {
      this.neighbors = enlarged(this.neighbors, 2 * this.#used);
      this.weights = enlarged(this.weights, 2 * this.#used);
    }
    const { neighbors, weights } = this;
    for (let from = this.starts[vertex], to = start; to < start + degree; from++, to++) {
      neighbors[to] = neighbors[from];
      weights[to] = weights[from];
    }
    this.starts[vertex] = start;
    this.ends[vertex] = start + degree;
  }
}

/** A copy with zeros after it, up to `length`. */
function enlarged<Numbers extends Int32Array | Float64Array>(
  array: Numbers,
  length: number,
): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(length);
  larger.set(array);
  return larger;
}
