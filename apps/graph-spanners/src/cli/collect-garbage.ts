import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LARGE_SIZE: number = 500_000;

/**
 * Frees the scratch arrays of a finished phase before the next takes its own. They lie outside V8's
 * heap, so they seldom prompt a collection themselves. Does nothing, and returns false, if the phase
 * had few edges.
 */
export function collectGarbage(edges: number): boolean {
  if (edges < LARGE_SIZE) return false;
  setFlagsFromString('--expose-gc');
  (runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
  return true;
}
