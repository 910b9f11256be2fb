import { degreeSum, ids, sources, weightOf } from './edges';
import { size, weightMask } from './host';
import { addressOf, borrow, Ints, ints } from './memory';

const DIGIT_BITS: i32 = 11;
const DIGITS: i32 = 1 << DIGIT_BITS;
/** Edges are grouped well enough if the source falls no more often than once in this many. */
const GROUP_LENGTH: i32 = 8;

/** Greedy's keys from the least significant up; weights, being not negative, sort as their bits do. */
const enum Key {
  Id,
  FallingDegreeSum,
  LowWeightBits,
  HighWeightBits,
  Source,
}

/** A key in the high half, and its edge in the low. */
type Items = StaticArray<u64>;

const counts: Ints = ints(DIGITS);
/** Until then, the undecided edges are in order of id. */
let isGrouped: bool = false;

/** Into greedy's order: by rising weight, then by falling sum of the ends' degrees, then by id. */
export function sort(start: i32, end: i32): void {
  const last = weightMask ? Key.HighWeightBits : Key.FallingDegreeSum;
  for (let key = isGrouped ? Key.Id : Key.FallingDegreeSum; key <= last; key++)
    sortBy(key, start, end, 0);
}

export function groupBySource(start: i32, end: i32): void {
  isGrouped = true;
  sortBy(Key.Source, start, end, (end - start) / GROUP_LENGTH);
}

/** A pass over the undecided edges, which moves those up to `pivot` in greedy's order to the batch. */
export function takeUpTo(start: i32, end: i32, left: i32, pivot: i32): i32 {
  const pivotWeight = weightOf(pivot);
  const pivotSum = degreeSum(pivot);
  for (let at = start; at < end; at++) {
    const edge = ids[at];
    const weight = weightOf(edge);
    let stays = i32(weight > pivotWeight);
    if (weight === pivotWeight) stays = i32(degreeSum(edge) - i32(edge > pivot) < pivotSum);
    ids[size + at - left] = edge;
    ids[left] = edge;
    left += stays;
  }
  return left;
}

/** A stable radix sort by the bits that vary, unless the key falls at most `allowedFalls` times. */
function sortBy(key: Key, start: i32, end: i32, allowedFalls: i32): void {
  const count = end - start;
  let items = changetype<Items>(borrow(count, 16));
  let spare = changetype<Items>(addressOf(items) + 8 * count);
  let last = keyOf(key, ids[start]);
  let varying: u32 = 0;
  let falls = 0;
  for (let at = 0; at < count; at++) {
    const edge = ids[start + at];
    const value = keyOf(key, edge);
    items[at] = (u64(value) << 32) | edge;
    varying |= value ^ last;
    falls += i32(value < last);
    last = value;
  }
  if (falls <= allowedFalls) return;
  while (varying !== 0) {
    const shift = ctz(varying);
    varying &= ~((DIGITS - 1) << shift);
    distribute(items, spare, count, 32 + shift);
    const sorted = spare;
    spare = items;
    items = sorted;
  }
  for (let at = 0; at < count; at++) ids[start + at] = i32(items[at]);
}

function keyOf(key: Key, edge: i32): u32 {
  if (key === Key.Id) return edge;
  if (key === Key.FallingDegreeSum) return ~degreeSum(edge);
  if (key === Key.Source) return sources[edge];
  return u32(reinterpret<u64>(weightOf(edge)) >> (32 * (key - Key.LowWeightBits)));
}

function distribute(items: Items, sorted: Items, count: i32, shift: u64): void {
  memory.fill(addressOf(counts), 0, 4 * DIGITS);
  for (let at = 0; at < count; at++) counts[i32(items[at] >> shift) & (DIGITS - 1)] += 1;
  for (let digit = 0, total = 0; digit < DIGITS; digit++) {
    const more = counts[digit];
    counts[digit] = total;
    total += more;
  }
  for (let at = 0; at < count; at++) {
    const item = items[at];
    const digit = i32(item >> shift) & (DIGITS - 1);
    const place = counts[digit];
    sorted[place] = item;
    counts[digit] = place + 1;
  }
}
