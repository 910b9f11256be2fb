import type { Rows } from '../bounded-search';
import type { DetourLimit, EdgeList } from './edge-list';
import { inSlices, SLICE_LENGTH } from './in-slices';

/** A table's memory, 16 MB in all and 64 bytes for each input edge, against the searches saved. */
const MOST_BITS: number = 2 ** 27;
const BITS_PER_EDGE: number = 512;
/**
 * Marking a hub costs its degree squared, and hubs are what landmarks do best. The workloads
 * `dense-unit` and `dense-weighted` need under one mark for each input edge.
 */
const MARKS_PER_EDGE: number = 16;
/** Asking about one edge costs about as much as this many words of a table of three hops. */
const WORDS_PER_QUESTION: number = 20;

/** One bit for each pair of vertices: whether at most two edges lead from one to the other. */
export interface TwoHops {
  /** Takes note of an edge that the rows have just gained. False once the table has grown too dear. */
  link(source: number, target: number): boolean;
  /** Whether at most three edges lead from one vertex to another. */
  withinThree(source: number, target: number): boolean;
  /** Moves to the front, and counts, the edges that are not `withinThree` or have a limit below `length`. */
  dropWithinThree(ids: Int32Array, length: number): number;
}

/** Whether the input is dense enough to repay the table. */
export function suitsTwoHops({ order, size }: EdgeList): boolean {
  return order * order <= Math.min(BITS_PER_EDGE * size, MOST_BITS);
}

/**
 * The table of these rows, unless it is too dear. In an undirected graph they are one and the same.
 * It is a closure for the reason given with `inSlices`.
 */
export function twoHopsOf(
  edges: EdgeList,
  limitFor: DetourLimit,
  outgoing: Rows,
  incoming: Rows,
): TwoHops | undefined {
  const { order, sources, targets, weights } = edges;
  const { starts: outStarts, ends: outEnds } = outgoing;
  const { starts: inStarts, ends: inEnds } = incoming;
  const undirected = incoming === outgoing;
  const words = (order + 31) >> 5;
  const bits = new Int32Array(words * order);
  const threeHops = new Int32Array(bits.length);
  const sliceSources = new Int32Array(SLICE_LENGTH);
  const sliceTargets = new Int32Array(SLICE_LENGTH);
  let marksLeft = MARKS_PER_EDGE * edges.size;
  let arcs = 0;

  function link(one: number, other: number): boolean {
    const { neighbors: onward } = outgoing;
    const { neighbors: back } = incoming;
    for (let way = +undirected; way >= 0; way--) {
      const source = way === 0 ? one : other;
      const target = one + other - source;
      const row = source * words;
      bits[row + (source >> 5)] |= 1 << source;
      bits[target * words + (target >> 5)] |= 1 << target;
      bits[row + (target >> 5)] |= 1 << target;
      for (let arc = outStarts[target], end = outEnds[target]; arc < end; arc++) {
        bits[row + (onward[arc] >> 5)] |= 1 << onward[arc];
      }
      for (let arc = inStarts[source], end = inEnds[source]; arc < end; arc++) {
        bits[back[arc] * words + (target >> 5)] |= 1 << target;
      }
      arcs++;
      marksLeft -= inEnds[source] - inStarts[source];
    }
    return marksLeft >= 0;
  }

  function markRow(source: number): void {
    const { neighbors } = outgoing;
    const row = source * words;
    bits[row + (source >> 5)] |= 1 << source;
    for (let first = outStarts[source]; first < outEnds[source]; first++) {
      const middle = neighbors[first];
      bits[row + (middle >> 5)] |= 1 << middle;
      for (let arc = outStarts[middle], end = outEnds[middle]; arc < end; arc++) {
        bits[row + (neighbors[arc] >> 5)] |= 1 << neighbors[arc];
      }
      arcs++;
      // As `link` counts: a row has half its arcs, on average, when it gains one.
      marksLeft -= (outEnds[middle] - outStarts[middle]) >> 1;
    }
  }

  function withinThree(source: number, target: number): boolean {
    const { neighbors } = incoming;
    // Without direction, the last hop may be at the end that has fewer edges.
    const turned =
      +undirected & +(inEnds[source] - inStarts[source] <= inEnds[target] - inStarts[target]);
    const last = target + ((source - target) & -turned);
    const row = (source + target - last) * words;
    for (let arc = inStarts[last], end = inEnds[last]; arc < end; arc++) {
      if ((bits[row + (neighbors[arc] >> 5)] >>> neighbors[arc]) & 1) return true;
    }
    return false;
  }

  // Pairs only come nearer, so the last table needs no clearing.
  function tabulateThreeHops(vertex: number): void {
    const { neighbors } = outgoing;
    for (let arc = outStarts[vertex]; arc < outEnds[vertex]; arc++) {
      const offset = (neighbors[arc] - vertex) * words;
      for (let at = vertex * words, end = at + words; at < end; at++) {
        threeHops[at] |= bits[at + offset];
      }
    }
  }

  function dropTabulated(
    ids: Int32Array,
    start: number,
    end: number,
    left: number,
    length: number,
  ): number {
    const anyWeight = limitFor(edges.minWeight) >= length;
    for (let at = start; at < end; at++) {
      const edge = (ids[left] = ids[at]);
      const target = targets[edge];
      let stays = ~(threeHops[sources[edge] * words + (target >> 5)] >> target) & 1;
      // The first of a slice comes this way too, as V8 drops compiled code at a branch that has not run.
      if (!anyWeight || at === start) stays |= +(limitFor(weights[edge]) < length);
      left += stays;
    }
    return left;
  }

  function dropOneByOne(
    ids: Int32Array,
    start: number,
    end: number,
    left: number,
    length: number,
  ): number {
    const anyWeight = limitFor(edges.minWeight) >= length;
    // Fetched first, so that the cache misses overlap.
    for (let at = start; at < end; at++) {
      sliceSources[at - start] = sources[ids[at]];
      sliceTargets[at - start] = targets[ids[at]];
    }
    for (let at = start; at < end; at++) {
      const spanned =
        withinThree(sliceSources[at - start], sliceTargets[at - start]) &&
        (anyWeight || limitFor(weights[ids[at]]) >= length);
      if (!spanned) ids[left++] = ids[at];
    }
    return left;
  }

  // Row by row, the marks stay in the cache, which they do not edge by edge.
  for (let vertex = 0; vertex < order; vertex++) {
    if (outEnds[vertex] > outStarts[vertex]) markRow(vertex);
    if (marksLeft < 0) return undefined;
  }

  return {
    withinThree,
    link,
    dropWithinThree(ids, length) {
      const tabulates = ids.length > SLICE_LENGTH && WORDS_PER_QUESTION * ids.length > arcs * words;
      if (tabulates) for (let vertex = 0; vertex < order; vertex++) tabulateThreeHops(vertex);
      const drop = tabulates ? dropTabulated : dropOneByOne;
      return inSlices(ids.length, (start, end, left) => drop(ids, start, end, left, length));
    },
  };
}
