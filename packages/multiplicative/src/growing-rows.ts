import type { Rows } from '@graph-spanners/shortest-paths';

const FIRST_ROOM: number = 4;

/**
 * The adjacency of a graph that gains edges and vertices, in memory proportional to what it holds.
 * A row's room is a power of two, and a full row moves to the end of the arrays.
 */
export class GrowingRows implements Rows {
  starts: Int32Array;
  ends: Int32Array;
  neighbors: Int32Array;
  weights: Float64Array;
  sorted: boolean = true;
  private used: number = 0;

  constructor(order: number) {
    this.starts = new Int32Array(order);
    this.ends = new Int32Array(order);
    this.neighbors = new Int32Array(FIRST_ROOM * order);
    this.weights = new Float64Array(FIRST_ROOM * order);
  }

  /** Makes room for the vertices below `order`. */
  reserve(order: number): void {
    if (order <= this.starts.length) return;
    this.starts = enlarged(this.starts, order);
    this.ends = enlarged(this.ends, order);
  }

  link(source: number, target: number, weight: number): void {
    this.append(source, target, weight);
    this.append(target, source, weight);
  }

  private append(vertex: number, neighbor: number, weight: number): void {
    const degree = this.ends[vertex] - this.starts[vertex];
    if (degree === 0 || (degree >= FIRST_ROOM && (degree & (degree - 1)) === 0)) this.move(vertex);
    const arc = this.ends[vertex]++;
    if (degree > 0 && this.weights[arc - 1] > weight) this.sorted = false;
    this.neighbors[arc] = neighbor;
    this.weights[arc] = weight;
  }

  private move(vertex: number): void {
    const start = this.used;
    const degree = this.ends[vertex] - this.starts[vertex];
    this.used += Math.max(FIRST_ROOM, 2 * degree);
    if (this.used > this.neighbors.length) {
      this.neighbors = enlarged(this.neighbors, this.used);
      this.weights = enlarged(this.weights, this.used);
    }
    if (degree > 0) {
      this.neighbors.copyWithin(start, this.starts[vertex], this.ends[vertex]);
      this.weights.copyWithin(start, this.starts[vertex], this.ends[vertex]);
    }
    this.starts[vertex] = start;
    this.ends[vertex] = start + degree;
  }
}

/** A copy that is at least twice as long, and at least `length`. */
export function enlarged<Numbers extends Int32Array | Float64Array>(
  array: Numbers,
  length: number,
): Numbers {
  const Same = array.constructor as new (length: number) => Numbers;
  const larger = new Same(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
