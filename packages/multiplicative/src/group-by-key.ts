// Each loop has a function of its own: V8 compiles a long loop while it runs, and throws that code
// away when it falls into statements that have not run yet.

/** A stable counting sort of `items` by their `keys`, all below `groups`. Group `g` ends at `ends[g]`. */
export function groupByKey(
  items: Int32Array,
  keys: Int32Array,
  groups: number,
): { grouped: Int32Array; ends: Int32Array } {
  const ends = accumulate(tally(keys, new Int32Array(groups + 1)));
  return { grouped: place(items, keys, ends), ends };
}

function tally(keys: Int32Array, counts: Int32Array): Int32Array {
  for (let at = 0; at < keys.length; at++) counts[keys[at] + 1]++;
  return counts;
}

function accumulate(counts: Int32Array): Int32Array {
  for (let group = 1; group < counts.length; group++) counts[group] += counts[group - 1];
  return counts;
}

function place(items: Int32Array, keys: Int32Array, next: Int32Array): Int32Array {
  const grouped = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) grouped[next[keys[at]]++] = items[at];
  return grouped;
}
