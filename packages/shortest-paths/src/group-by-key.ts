// Each loop has a function of its own: V8 compiles a long loop while it runs, and throws that code
// away when it falls into statements that have not run yet.

/**
 * A stable counting sort of the first `keys.length` items into `grouped`, by keys below `groups`.
 * Group `g` ends at `ends[g]`, where the next starts.
 */
export function groupByKey(
  items: Int32Array,
  keys: Int32Array,
  groups: number,
  grouped: Int32Array = new Int32Array(keys.length),
): { grouped: Int32Array; ends: Int32Array } {
  const next = accumulate(tally(keys, new Int32Array(groups + 1)));
  place(items, keys, next, grouped);
  return { grouped, ends: next.subarray(0, groups) };
}

function tally(keys: Int32Array, counts: Int32Array): Int32Array {
  for (let at = 0; at < keys.length; at++) counts[keys[at] + 1]++;
  return counts;
}

/** Turns counts into running totals. */
export function accumulate(counts: Int32Array): Int32Array {
  for (let group = 1; group < counts.length; group++) counts[group] += counts[group - 1];
  return counts;
}

function place(items: Int32Array, keys: Int32Array, next: Int32Array, grouped: Int32Array): void {
  for (let at = 0; at < keys.length; at++) grouped[next[keys[at]]++] = items[at];
}
