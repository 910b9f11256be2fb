import type { Rows } from '@graph-spanners/shortest-paths';

/** One bit for each pair of vertices: whether at most two edges join them. For dense inputs. */
export class TwoHops {
  /** The pairs marked so far, counted as often as they were marked. */
  work: number = 0;

  private readonly rows: Rows;
  private readonly words: number;
  private readonly bits: Int32Array;

  /** The rows must be empty. */
  constructor(rows: Rows) {
    this.rows = rows;
    this.words = (rows.starts.length + 31) >> 5;
    this.bits = new Int32Array(this.words * rows.starts.length);
  }

  /** Takes note of an edge that the rows have just gained. */
  link(source: number, target: number): void {
    this.markAround(source, target);
    this.markAround(target, source);
  }

  /** Whether at most three edges join two different vertices. */
  withinThree(source: number, target: number): boolean {
    const { bits, words } = this;
    const { starts, ends, neighbors } = this.rows;
    const near = ends[source] - starts[source] <= ends[target] - starts[target] ? source : target;
    const row = (source + target - near) * words;
    for (let arc = starts[near], end = ends[near]; arc < end; arc++) {
      if ((bits[row + (neighbors[arc] >> 5)] >>> neighbors[arc]) & 1) return true;
    }
    return false;
  }

  private markAround(middle: number, vertex: number): void {
    const { bits, words } = this;
    const { starts, ends, neighbors } = this.rows;
    bits[vertex * words + (middle >> 5)] |= 1 << middle;
    for (let arc = starts[middle], end = ends[middle]; arc < end; arc++) {
      const other = neighbors[arc];
      bits[vertex * words + (other >> 5)] |= 1 << other;
      bits[other * words + (vertex >> 5)] |= 1 << vertex;
    }
    this.work += ends[middle] - starts[middle];
  }
}
