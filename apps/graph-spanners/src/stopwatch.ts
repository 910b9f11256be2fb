/** Returns a function that gives the milliseconds since it was last called, or since now. */
export function stopwatch(): () => number {
  let last = performance.now();
  return () => {
    const before = last;
    last = performance.now();
    return Math.round(100 * (last - before)) / 100;
  };
}
