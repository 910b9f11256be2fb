import type { Kernel, Pass } from './start-kernel';

/** V8 moves to optimized WebAssembly only between calls, so a pass is called a slice at a time. */
const SLICE_LENGTH: number = 4096;

/** The places from `start` up to `end` in the kernel's `ids`, or those vertices. */
export class IdRange {
  constructor(
    public start: number,
    public end: number,
  ) {}

  get size(): number {
    return this.end - this.start;
  }

  /** Runs a pass, and returns where the edges that it left end. */
  visit(pass: Pass, argument: number = 0): number {
    let left = this.start;
    for (let start = left; start < this.end; start += SLICE_LENGTH) {
      left = pass(start, Math.min(start + SLICE_LENGTH, this.end), left, argument);
    }
    return left;
  }

  /** Runs a pass that drops edges, and counts them. */
  filter(pass: Pass, argument?: number): number {
    return this.end - (this.end = this.visit(pass, argument));
  }

  /** A copy of at most `count` edges, evenly spread, and up to 256. The next sample overwrites it. */
  sample({ ids, edges }: Kernel, count: number): IdRange {
    const { start, size } = this;
    const length = Math.min(count, size);
    for (let at = 0; at < length; at++) {
      ids[2 * edges.size + at] = ids[start + Math.floor(((at + 0.5) * size) / length)];
    }
    return new IdRange(2 * edges.size, 2 * edges.size + length);
  }
}
