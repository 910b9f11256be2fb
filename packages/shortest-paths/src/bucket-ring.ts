/** A word of words tells which are in use. */
const BUCKETS: number = 1024;

/**
 * Integers in equal buckets by key, for keys that rise without bound but never lie more than a
 * fixed span beyond the current bucket (Dial, 1969). Every operation takes constant time.
 */
export class BucketRing {
  /** Entries form lists: each has an item, and the entry after it or -1. */
  items: Int32Array = new Int32Array(256);
  following: Int32Array = new Int32Array(256);

  private readonly scale: number;
  private readonly heads: Int32Array = new Int32Array(BUCKETS).fill(-1);
  private readonly usedBuckets: Int32Array = new Int32Array(BUCKETS / 32);
  private usedWords: number = 0;
  private current: number = 0;
  private laps: number = 0;
  private entries: number = 0;

  constructor(span: number) {
    // The spare buckets absorb rounding, so that no key comes round to the current bucket.
    this.scale = Math.min((BUCKETS - 4) / span, Number.MAX_VALUE);
  }

  /** Empties the ring, and makes the bucket of key 0 the current one. */
  clear(): void {
    while (this.takeNext() >= 0);
    this.current = this.laps = this.entries = 0;
  }

  /** Returns false, and stores nothing, if the key falls in the current bucket or before it. */
  add(item: number, key: number): boolean {
    const place = key * this.scale;
    if (place < this.laps * BUCKETS + this.current + 1) return false;
    const bucket = place & (BUCKETS - 1);
    const entry = this.entries++;
    if (entry === this.items.length) this.grow();
    this.items[entry] = item;
    this.following[entry] = this.heads[bucket];
    this.heads[bucket] = entry;
    this.usedBuckets[bucket >> 5] |= 1 << bucket;
    this.usedWords |= 1 << (bucket >> 5);
    return true;
  }

  /** Moves to the next bucket in use and empties it. Returns its first entry, or -1 if there is none. */
  takeNext(): number {
    if (this.usedWords === 0) return -1;
    const { usedBuckets, heads } = this;
    let word = this.current >> 5;
    let ahead = usedBuckets[word] & (-1 << this.current);
    if (ahead === 0) {
      word = lowestBit(this.usedWords & (-2 << word) || this.usedWords);
      ahead = usedBuckets[word];
    }
    const bucket = 32 * word + lowestBit(ahead);
    if (bucket < this.current) this.laps++;
    this.current = bucket;
    if ((usedBuckets[word] ^= 1 << bucket) === 0) this.usedWords ^= 1 << word;
    const first = heads[bucket];
    heads[bucket] = -1;
    return first;
  }

  private grow(): void {
    const { items, following } = this;
    this.items = new Int32Array(2 * items.length);
    this.following = new Int32Array(2 * items.length);
    this.items.set(items);
    this.following.set(following);
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
