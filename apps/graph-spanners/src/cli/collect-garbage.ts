import type { Graph } from '@graph-spanners/core';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LARGE_SIZE: number = 500_000;

/**
 * Frees the scratch arrays of a finished phase before the next takes its own. They lie outside V8's
 * heap, so they seldom prompt a collection themselves.
 */
export function collectGarbage({ size }: Graph): void {
  if (size < LARGE_SIZE) return;
  setFlagsFromString('--expose-gc');
  (runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
}
