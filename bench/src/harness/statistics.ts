import { settings } from './settings';

const LONGEST_REPEATING_MS: number = 5000;

/** Repeats a measurement as the settings ask, while that is quick, and returns the median run. */
export async function medianRun<Run extends { readonly ms: number }>(
  measureOnce: () => Promise<Run>,
): Promise<Run> {
  const start = performance.now();
  const runs: Run[] = [];
  do runs.push(await measureOnce());
  while (runs.length < settings.runs && performance.now() - start < LONGEST_REPEATING_MS);
  return runs.sort((a, b) => a.ms - b.ms)[(runs.length - 1) >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** The e for which y grows most like x^e: the least-squares slope on logarithmic scales. */
export function fitExponent(points: readonly (readonly [x: number, y: number])[]): number {
  const xs = points.map(([x]) => Math.log(x));
  const center = mean(xs);
  const covariance = mean(points.map(([, y], at) => (xs[at] - center) * Math.log(y)));
  return covariance / mean(xs.map((x) => (x - center) ** 2));
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
