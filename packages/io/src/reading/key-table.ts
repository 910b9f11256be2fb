import { wholeNumberIn } from '../text/numbers';
import { grown } from './grown';
import type { Reading } from './reading';

/** Ids that are plain numbers below this are looked up by value, with no hashing. */
const DIRECT_LIMIT: number = 2 ** 24;

/**
 * Numbers the ids of a file in order of first appearance. It holds their characters in one array,
 * because a Map would need a string for each look-up, and each key would pin the chunk it came from.
 */
export class KeyTable {
  size: number = 0;
  readonly #reading: Reading;
  #characters: Uint16Array = new Uint16Array(1024);
  /** Vertex v has the characters from `#offsets[v]` up to `#offsets[v + 1]`. */
  #offsets: Uint32Array = new Uint32Array(256);
  /** Per number: its vertex plus 1. */
  #byValue: Int32Array = new Int32Array(256);
  /** Open addressing, two entries a slot: a vertex plus 1, and its hash. */
  #slots: Int32Array = new Int32Array(512);
  #hashed: number = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** The vertex with the id at this place in the text, which is added if it is new. */
  vertexOf(text: string, start: number = 0, end: number = text.length): number {
    const value = plainNumberIn(text, start, end);
    if (value < 0) return this.#hashedVertexOf(text, start, end);
    if (value >= this.#byValue.length) this.#byValue = grown(this.#byValue, value + 1);
    return (this.#byValue[value] ||= this.#append(text, start, end) + 1) - 1;
  }

  keyOf(vertex: number): string {
    const end = this.#offsets[vertex + 1];
    let key = '';
    for (let at = this.#offsets[vertex]; at < end; at += 4096) {
      // In one call, as adding characters one by one leaves a tree of small strings.
      key += Reflect.apply(
        String.fromCharCode,
        null,
        this.#characters.subarray(at, Math.min(end, at + 4096)),
      );
    }
    return key;
  }

  /** The vertex with this id, or -1. */
  find(id: string): number {
    const value = plainNumberIn(id, 0, id.length);
    if (value >= 0) return (this.#byValue[value] ?? 0) - 1;
    return this.#slots[this.#slotOf(hashOf(id, 0, id.length), id, 0, id.length)] - 1;
  }

  #hashedVertexOf(text: string, start: number, end: number): number {
    const hash = hashOf(text, start, end);
    const slots = this.#slots;
    const slot = this.#slotOf(hash, text, start, end);
    if (slots[slot] !== 0) return slots[slot] - 1;
    const vertex = this.#append(text, start, end);
    slots[slot] = vertex + 1;
    slots[slot + 1] = hash;
    if (4 * ++this.#hashed > slots.length) this.#rehash();
    return vertex;
  }

  /** The slot that holds the id, or the free one in which it belongs. */
  #slotOf(hash: number, text: string, start: number, end: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot + 1] === hash && this.#matches(slots[slot] - 1, text, start, end)) break;
    }
    return slot;
  }

  #matches(vertex: number, text: string, start: number, end: number): boolean {
    const shift = this.#offsets[vertex] - start;
    if (this.#offsets[vertex + 1] - shift !== end) return false;
    for (let at = start; at < end; at++) {
      if (this.#characters[at + shift] !== text.charCodeAt(at)) return false;
    }
    return true;
  }

  #append(text: string, start: number, end: number): number {
    this.#reading.checkOrder(this.size + 1);
    const shift = this.#offsets[this.size] - start;
    if (shift + end > this.#characters.length)
      this.#characters = grown(this.#characters, shift + end);
    if (this.size + 2 > this.#offsets.length) this.#offsets = grown(this.#offsets);
    for (let at = start; at < end; at++) this.#characters[at + shift] = text.charCodeAt(at);
    this.#offsets[this.size + 1] = shift + end;
    return this.size++;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = old[from + 1] & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** The value of a small number with no leading zero, or -1. */
function plainNumberIn(text: string, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || length > 8 || (length > 1 && text.charCodeAt(start) === 48)) return -1;
  const value = wholeNumberIn(text, start, end);
  return value < DIRECT_LIMIT ? value : -1;
}

/** FNV-1a, with a last mix for the low bits. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}
