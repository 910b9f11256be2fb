/** A 4-ary heap of integers by numeric key. An item may be pushed again with a lower key. */
export class MinHeap {
  size: number = 0;
  private keys: Float64Array = new Float64Array(256);
  private items: Int32Array = new Int32Array(256);

  /** The smallest key; Infinity if the heap is empty. */
  get minKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  /** The item with the smallest key. The heap must not be empty. */
  peek(): number {
    return this.items[0];
  }

  clear(): void {
    this.size = 0;
  }

  push(item: number, key: number): void {
    if (this.size + 4 === this.keys.length) this.grow();
    const { keys, items } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      if (keys[parent] <= key) break;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  /** Removes the item with the smallest key. The heap must not be empty. */
  pop(): number {
    const { keys, items } = this;
    const top = items[0];
    const size = --this.size;
    const key = keys[size];
    // With the last family padded, the least of four is found by arithmetic, with no branch to guess.
    keys[size] = keys[size + 1] = keys[size + 2] = Infinity;
    let hole = 0;
    for (let first = 1; first < size; first = 4 * hole + 1) {
      const left = first + +(keys[first + 1] < keys[first]);
      const right = first + 2 + +(keys[first + 3] < keys[first + 2]);
      const least = left + ((right - left) & -+(keys[right] < keys[left]));
      if (keys[least] >= key) break;
      keys[hole] = keys[least];
      items[hole] = items[least];
      hole = least;
    }
    keys[hole] = key;
    items[hole] = items[size];
    return top;
  }

  private grow(): void {
    const { keys, items } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.items = new Int32Array(2 * items.length);
    this.keys.set(keys);
    this.items.set(items);
  }
}
