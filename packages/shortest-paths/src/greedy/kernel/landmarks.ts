// Drops the edges that have a detour through one of a few chosen vertices, with no search for each.
// Sixteen landmarks are searched at once, as the 16-bit lanes of two vectors. Lengths are counted in
// whole units and rounded up, so they are never too short.

import { ids, sources, targets, weightOf } from './edges';
import { directed, order, slope } from './host';
import { keptCount } from './kept-edges';
import { after, allocate, Ints, ints } from './memory';
import { BACKWARD, FORWARD, headOf, sideOf } from './rows';
import { countWork, work } from './work';

const LANES: i32 = 16;
/** Sums stop at this, which stands for any greater length. */
const FAR: i32 = 0xffff;
/** A landmark is chosen from this many neighbours of each end that was drawn. */
const NEIGHBORS: i32 = 8;

/** Per vertex and lane: the length from the landmark, and with direction that to it. */
const lengthsFrom: usize = allocate(order << directed, 2 * LANES);
const lengthsTo: usize = lengthsFrom + directed * order * 2 * LANES;
/** One bit for each vertex: whether a length has fallen since it was scanned. */
const fallen: Ints = ints((order >> 5) + 1);
const landmarks: Ints = ints(LANES);
/** Per vertex: how many edges were kept when it was last a landmark. With more, it may be again. */
const lastUsed: Ints = ints(order);
/** The units in a length of 1. */
let scale: f64 = 0;

/** Chooses landmarks near the sample of edges, and searches from them for about `most` work. */
export function placeLandmarks(start: i32, end: i32, units: f64, most: f64): void {
  scale = units;
  for (let lane = 0; lane < LANES; lane++) {
    landmarks[lane] = choose(start + lane, end);
    lastUsed[landmarks[lane]] = keptCount;
  }
  spread(lengthsFrom, FORWARD, work + most);
  if (directed) spread(lengthsTo, BACKWARD, work + most);
}

/** A pass that drops the edges with a detour through one of the last landmarks. */
export function dropThroughLandmarks(start: i32, end: i32, left: i32): i32 {
  for (let at = start; at < end; at++) {
    const edge = ids[at];
    const to = lanesOf(lengthsTo, sources[edge]);
    const from = lanesOf(lengthsFrom, targets[edge]);
    const low = i16x8.add_sat_u(v128.load(to), v128.load(from));
    const high = i16x8.add_sat_u(v128.load(to, 16), v128.load(from, 16));
    const tooLong = i16x8.splat(i16(min(i32(ceil(slope * weightOf(edge) * scale)), FAR)));
    ids[left] = edge;
    left += i32(!v128.any_true(i16x8.sub_sat_u(tooLong, i16x8.min_u(low, high))));
  }
  countWork((end - start) >> 1);
  return left;
}

/** The neighbour of highest degree of every sixteenth edge's end, so that it is near what is left. */
function choose(first: i32, end: i32): i32 {
  let best = 0;
  let most = 0;
  for (let at = first; at < end; at += LANES) {
    let arc = sideOf(at & 1 ? sources[ids[at]] : targets[ids[at]], FORWARD).row;
    for (let count = 0; count < NEIGHBORS && arc.weight < Infinity; count++, arc = after(arc)) {
      const degree = sideOf(headOf(arc), FORWARD).degree;
      if (degree <= most || lastUsed[headOf(arc)] === keptCount) continue;
      best = headOf(arc);
      most = degree;
    }
  }
  return best;
}

/** Bellman and Ford's algorithm, in sweeps over the vertices in their order, until `work` is `due`. */
function spread(lengths: usize, way: usize, due: f64): void {
  memory.fill(lengths, 0xff, order * 2 * LANES);
  for (let lane = 0; lane < LANES; lane++) {
    const landmark = landmarks[lane];
    store<u16>(lanesOf(lengths, landmark) + 2 * lane, 0);
    fallen[landmark >> 5] |= 1 << landmark;
  }
  while (work < due && sweep(lengths, way) > 0);
}

/** Scans the vertices whose lengths have fallen, and counts their arcs. */
export function sweep(lengths: usize, way: usize): i32 {
  let arcs = 0;
  for (let word = 0; word <= order >> 5; word++) {
    let bits = fallen[word];
    for (fallen[word] = 0; bits !== 0; bits &= bits - 1) {
      const vertex = (word << 5) + ctz(bits);
      const low = v128.load(lanesOf(lengths, vertex));
      const high = v128.load(lanesOf(lengths, vertex), 16);
      for (let arc = sideOf(vertex, way).row; arc.weight * scale < FAR; arc = after(arc)) {
        // No less than 1, as a product may have been rounded to 0.
        const step = i16x8.splat(i16(max(i32(ceil(arc.weight * scale)), 1)));
        const head = headOf(arc);
        const lanes = lanesOf(lengths, head);
        const lowGain = i16x8.sub_sat_u(v128.load(lanes), i16x8.add_sat_u(low, step));
        const highGain = i16x8.sub_sat_u(v128.load(lanes, 16), i16x8.add_sat_u(high, step));
        v128.store(lanes, i16x8.sub(v128.load(lanes), lowGain));
        v128.store(lanes, i16x8.sub(v128.load(lanes, 16), highGain), 16);
        fallen[head >> 5] |= i32(v128.any_true(v128.or(lowGain, highGain))) << head;
        arcs++;
      }
    }
  }
  countWork(arcs + (order >> 8));
  return arcs;
}

function lanesOf(lengths: usize, vertex: i32): usize {
  return lengths + vertex * 2 * LANES;
}
