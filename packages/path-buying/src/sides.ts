import type { EdgeSet } from '@graph-spanners/core';
import { FallingDistances } from '@graph-spanners/shortest-paths';
import { Landmarks } from './landmarks';
import { LimitRows } from './limit-rows';
import type { Terms } from './limits';
import type { Judge } from './remove-spare-edges';

/** A search from a crossing is repaid only if this many vertices of the side are still to come. */
const FEWEST_FOR_CROSSING: number = 12;

/**
 * Judges edges for all pairs among some vertices. Without the edge uv, a pair is farther apart only
 * if one end is on u's side, having lost its best route to v, and the other is on v's. Only those
 * pairs are looked at, from the smaller side, and most are cleared by a route through a landmark.
 */
export class Sides implements Judge {
  private readonly kept: EdgeSet;
  private readonly candidates: Int32Array;
  /** The covered vertices, each component's together. Rows go by place in this list. */
  private readonly members: Int32Array;
  private readonly limits: LimitRows;
  private readonly landmarks: Landmarks;
  private readonly fromEnds: readonly FallingDistances[];
  private readonly search: FallingDistances;

  constructor(terms: Terms, kept: EdgeSet, members: Int32Array, candidates: Int32Array) {
    this.kept = kept;
    this.candidates = candidates;
    this.members = members;
    this.limits = new LimitRows(terms, members);
    this.landmarks = new Landmarks(members);
    this.fromEnds = [new FallingDistances(kept), new FallingDistances(kept)];
    this.search = new FallingDistances(kept);
  }

  tryRemove(turn: number, report: () => void): boolean {
    const edge = this.candidates[turn];
    this.kept.delete(edge);
    if (this.holdsWithout(edge, report)) return true;
    this.kept.add(edge);
    return false;
  }

  private holdsWithout(edge: number, report: () => void): boolean {
    const { members, landmarks, search } = this;
    const { sources, targets, weights } = this.kept.graph;
    const ends = [sources[edge], targets[edge]];
    const fromEnds = ends.map((vertex, side) => this.fromEnds[side].from(vertex).distance);
    const { sides, start, end } = split(members, fromEnds, weights[edge]);
    const smaller = sides[0].length <= sides[1].length ? 0 : 1;
    const [near, far] = [fromEnds[smaller], fromEnds[1 - smaller]];
    const across = Int32Array.from(sides[1 - smaller]);
    landmarks.reset(near, far);

    // The pairs nearest to the edge lose the most, so they are the likeliest to fail.
    const side = sides[smaller].sort((a, b) => near[members[a]] - near[members[b]]);
    return side.every((place, done) => {
      report();
      const limits = this.limits.of(place, start, end);
      const doubtful = landmarks.firstDoubtful(place, across, limits);
      if (doubtful < 0) return true;
      if (members[place] === ends[smaller]) return false;
      const { distance } = search.from(members[place]);
      if (across.some((other) => distance[members[other]] > limits[other])) return false;

      if (side.length - done > FEWEST_FOR_CROSSING) {
        // Other pairs are likely to leave the side where this one now does.
        const inSide = (vertex: number): boolean => near[vertex] + weights[edge] < far[vertex];
        search.from(this.lastOutside(members[doubtful], distance, inSide));
      }
      landmarks.add(search.distance);
      return true;
    });
  }

  /** Walks back along a shortest path for as long as it is outside a side. */
  private lastOutside(
    vertex: number,
    distance: Float64Array,
    inSide: (vertex: number) => boolean,
  ): number {
    const { starts, ends, neighbors, weights } = this.kept.adjacency;
    for (let arc = starts[vertex]; arc < ends[vertex];) {
      const before = distance[neighbors[arc]];
      if (before >= distance[vertex] || before + weights[arc] > distance[vertex]) arc++;
      else if (inSide(neighbors[arc])) break;
      else arc = starts[(vertex = neighbors[arc])];
    }
    return vertex;
  }
}

/** The places of each side's members, and the range of places that their component takes. */
function split(
  members: Int32Array,
  [fromU, fromV]: Float64Array[],
  weight: number,
): { sides: number[][]; start: number; end: number } {
  const sides: number[][] = [[], []];
  let [start, end] = [members.length, 0];
  for (let place = 0; place < members.length; place++) {
    const toU = fromU[members[place]];
    const toV = fromV[members[place]];
    if (toU + weight < toV) sides[0].push(place);
    else if (toV + weight < toU) sides[1].push(place);
    else if (toU === Infinity) continue;
    start = Math.min(start, place);
    end = place + 1;
  }
  return { sides, start, end };
}
