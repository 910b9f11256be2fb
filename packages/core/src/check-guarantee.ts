import { SpannerError } from './errors';
import type { Guarantee } from './guarantee';

const DEEPEST_NESTING: number = 8;

/** Refuses a value, perhaps read from JSON, that is not a guarantee. */
export function checkGuarantee(value: unknown): asserts value is Guarantee {
  if (isGuarantee(value, 0)) return;
  throw new SpannerError(
    'INVALID_OPTION',
    'The guarantee is not one that this version knows. Use the one from a result or a summary, unchanged.',
  );
}

function isGuarantee(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null || depth > DEEPEST_NESTING) return false;
  const { type, stretch, additive, W, L, form, k, of } = value as Record<string, unknown>;
  if (type === 'linear') {
    return isAtLeast(stretch, 1) && [additive, W, L].every((term) => isAtLeast(term, 0));
  }
  if (type === 'sublinear') {
    const known = form === 'balls' || form === 'clusters' || form === 'emulator';
    return known && Number.isInteger(k) && isAtLeast(k, 2) && (k as number) <= 64;
  }
  if (type !== 'max' && type !== 'min') return false;
  return Array.isArray(of) && of.length > 0 && of.every((part) => isGuarantee(part, depth + 1));
}

function isAtLeast(value: unknown, least: number): boolean {
  return Number.isFinite(value) && (value as number) >= least;
}
