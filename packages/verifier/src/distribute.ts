import { sharedInt32 } from '@graph-spanners/core';

export interface Distribution {
  /** In shared memory. */
  readonly items: Int32Array;
  /** Per key: where its items end, which is where those of the next key start. */
  readonly ends: Int32Array;
}

/** Sorts values by keys below `keyCount`, in linear time. Those of one key keep their order. */
export function distribute(values: Int32Array, keys: Int32Array, keyCount: number): Distribution {
  const next = new Int32Array(keyCount + 1);
  for (let at = 0; at < keys.length; at++) next[keys[at] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const items = sharedInt32(values.length);
  for (let at = 0; at < keys.length; at++) items[next[keys[at]]++] = values[at];
  return { items, ends: next.subarray(0, keyCount) };
}
