import type { GrowingRows } from './growing-rows';

/** A band of lengths spans this share of the limit. Chosen on `sparse-weighted`. */
const STEP: number = 1 / 10;
/** Each side has room for this many entries for each vertex, as one enters again when its length falls. */
const ENTRIES_PER_VERTEX: number = 2;
const SPARE_ENTRIES: number = 512;

export interface LevelSearch {
  /** The vertices and arcs that the last call read. */
  work(): number;
  /** False once the rows have moved to larger arrays. It must then be made anew. */
  isCurrent(): boolean;
  /**
   * Whether some path is no longer than `limit`; undefined if it gives up, after about `most` work
   * or for lack of room. The rows must be sorted.
   */
  within(source: number, target: number, limit: number, most: number): boolean | undefined;
  /**
   * Leaves in `lengths[2v]` the length of some path from `center` to v, or Infinity, and with direction
   * in `lengths[2v + 1]` that of one back. It moves out by `step`, to `horizon` or for about `most` work.
   */
  spreadFrom(center: number, horizon: number, step: number, most: number): void;
}

/**
 * A search from both ends that scans a level of vertices at a time, and first fetches all their rows,
 * so that the cache misses overlap. Unlike `BoundedSearch`, it has no answer to hubs or to frequent
 * rescans but to give up. It is a closure for the reason given with `inSlices`.
 *
 * Side 0 searches forwards and side 1 backwards. It takes over `lengths`, which has a slot for each
 * vertex and side, 2·vertex + side, so that one cache line serves both.
 */
export function levelSearch(
  outgoing: GrowingRows,
  incoming: GrowingRows,
  lengths: Float64Array,
): LevelSearch {
  const { starts: outStarts, neighbors: outNeighbors, weights: outWeights } = outgoing;
  const { starts: inStarts, neighbors: inNeighbors, weights: inWeights } = incoming;
  const room = ENTRIES_PER_VERTEX * outStarts.length + SPARE_ENTRIES;
  /** A side's entries start at side·room: the scanned, then from `firstWaiting` up to `ends` the rest. */
  const slots = new Int32Array(2 * room);
  const keys = new Float64Array(2 * room);
  const firstWaiting = new Int32Array(2);
  const ends = new Int32Array(2);
  /** Per side: every nearer vertex has been scanned. */
  const floors = new Float64Array(2);
  /** Per side: the top of the band being scanned. The waiting entries below `sifted` lie beyond it, at `nextFloors` or more. */
  const tops = new Float64Array(2);
  const sifted = new Int32Array(2);
  const nextFloors = new Float64Array(2);
  /** Per vertex of the level: its first arc, where that leads, and its own length. */
  const levelArcs = new Int32Array(room);
  const levelNeighbors = new Int32Array(room);
  const levelKeys = new Float64Array(room);
  /** What these mean is told in `SearchFront`. As arguments, each would be boxed. */
  const bounds = { limit: Infinity, reach: Infinity, lastStep: Infinity };
  let work = 0;
  lengths.fill(Infinity);

  function start(side: number, vertex: number): void {
    const first = side * room;
    for (let at = ends[side] - 1; at >= first; at--) lengths[slots[at]] = Infinity;
    floors[side] = keys[first] = lengths[(slots[first] = 2 * vertex + side)] = 0;
    firstWaiting[side] = first;
    ends[side] = first + 1;
    tops[side] = -1;
  }

  /** Moves the waiting entries within the band to the scanned ones, with no branch to guess. */
  function takeLevel(side: number): void {
    const top = tops[side];
    let taken = firstWaiting[side];
    let floor = nextFloors[side];
    for (let at = sifted[side], end = ends[side]; at < end; at++) {
      const slot = slots[at];
      const key = keys[at];
      const stays = +(key > top);
      slots[at] = slots[taken];
      keys[at] = keys[taken];
      slots[taken] = slot;
      keys[taken] = key;
      taken += 1 - stays;
      // Divided by 0, a key that is taken is below no floor.
      if (key / stays < floor) floor = key;
    }
    work += (ends[side] - sifted[side]) >> 2;
    firstWaiting[side] = taken;
    sifted[side] = ends[side];
    floors[side] = nextFloors[side] = floor;
  }

  /** Lists and counts the vertices just taken, from `first` on, that have an arc within `reach`. */
  function fetchLevel(side: number, first: number): number {
    const starts = side === 0 ? outStarts : inStarts;
    const neighbors = side === 0 ? outNeighbors : inNeighbors;
    const weights = side === 0 ? outWeights : inWeights;
    const { reach } = bounds;
    let count = 0;
    for (let at = first, end = firstWaiting[side]; at < end; at++) {
      const arc = (levelArcs[count] = starts[slots[at] >> 1]);
      const key = (levelKeys[count] = keys[at]);
      levelNeighbors[count] = neighbors[arc];
      count += +(key + weights[arc] <= reach) & +(key <= lengths[slots[at]]);
    }
    return count;
  }

  /** Whether the level meets the other side. It also stops when its own side is full. */
  function scanLevel(side: number, count: number): boolean {
    const neighbors = side === 0 ? outNeighbors : inNeighbors;
    const weights = side === 0 ? outWeights : inWeights;
    const { limit, reach, lastStep } = bounds;
    const full = (side + 1) * room;
    let end = ends[side];
    let floor = floors[side];
    let read = count;
    let met = false;
    level: for (let at = 0; at < count; at++) {
      const key = levelKeys[at];
      let arc = levelArcs[at];
      let slot = (levelNeighbors[at] << 1) | side;
      let length = key + weights[arc];
      do {
        met = length + lengths[slot ^ 1] <= limit;
        if (met || end === full) break level;
        if (length < lengths[slot] && length <= lastStep) {
          lengths[slot] = keys[end] = length;
          slots[end++] = slot;
          if (length < floor) floor = length;
        }
        slot = (neighbors[++arc] << 1) | side;
        length = key + weights[arc];
      } while (length <= reach);
      read += arc - levelArcs[at];
    }
    ends[side] = end;
    floors[side] = floor;
    work += read;
    return met;
  }

  function advance(side: number, step: number): boolean {
    const first = firstWaiting[side];
    // Only a new band reads all that wait, as a deep tree has very many levels in one.
    if (floors[side] > tops[side]) {
      tops[side] = Math.min(floors[side] + step, bounds.lastStep);
      sifted[side] = first;
      nextFloors[side] = Infinity;
    }
    takeLevel(side);
    return scanLevel(side, fetchLevel(side, first));
  }

  function isFull(side: number): boolean {
    return ends[side] === (side + 1) * room;
  }

  return {
    work: () => work,
    isCurrent: () => outgoing.weights === outWeights && incoming.weights === inWeights,

    within(source, target, limit, most) {
      work = 0;
      bounds.limit = limit;
      start(0, source);
      start(1, target);
      while (source !== target) {
        const side = +(ends[0] - firstWaiting[0] > ends[1] - firstWaiting[1]);
        // The other side has scanned all that is nearer to it than its floor. So a path through an
        // arc that ends beyond `reach` was found already, and beyond `lastStep` it is found now.
        bounds.reach = limit - floors[1 - side];
        bounds.lastStep = bounds.reach - outgoing.minWeight;
        if (floors[side] > bounds.lastStep) return false;
        if (advance(side, STEP * limit)) break;
        if (work > most || isFull(side)) return undefined;
      }
      return true;
    },

    spreadFrom(center, horizon, step, most) {
      work = 0;
      bounds.limit = -Infinity;
      bounds.reach = bounds.lastStep = horizon;
      for (let side = 0; side <= +(incoming !== outgoing); side++) {
        const due = work + most;
        start(side, center);
        while (floors[side] < horizon && work < due && !isFull(side)) advance(side, step);
      }
    },
  };
}
