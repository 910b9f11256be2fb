// A loop that reads every edge lives in a closure that is made once for each run, and is called a
// slice at a time. V8 then compiles the addresses and lengths of its arrays into it, which makes it
// twice as fast. It does not for a method, or for a loop that is already running.

export const SLICE_LENGTH: number = 1024;

/** Reads the places from `start` up to `end`, and returns `count` plus what it found there. */
export type SlicePass = (start: number, end: number, count: number) => number;

/** The count after a pass over the places below `length`. */
export function inSlices(length: number, pass: SlicePass): number {
  let count = 0;
  for (let start = 0; start < length; start += SLICE_LENGTH) {
    count = pass(start, Math.min(start + SLICE_LENGTH, length), count);
  }
  return count;
}
