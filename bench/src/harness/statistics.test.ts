import { expect, test } from 'vitest';
import { fitExponent, geometricMean, medianRun } from './statistics';

test('the fitted exponent is that of a power law', () => {
  expect(fitExponent([10, 40, 90].map((x) => [x, 7 * x ** 1.5]))).toBeCloseTo(1.5);
});

test('a ratio and its inverse cancel in the geometric mean', () => {
  expect(geometricMean([8, 1 / 8, 27])).toBeCloseTo(3);
});

test('the median run is reported, not the best', async () => {
  const times = [30, 10, 20];
  expect(await medianRun(async () => ({ ms: Number(times.pop()) }))).toEqual({ ms: 20 });
});
