import type { EdgeSet } from '@graph-spanners/core';
import { ShortestPaths } from '@graph-spanners/shortest-paths';
import { LimitRows } from './limit-rows';
import type { Terms } from './limits';
import type { Judge } from './remove-spare-edges';

const MOST_LANDMARKS: number = 16;

/**
 * Judges edges for all pairs among some vertices. Without the edge uv, a pair is farther apart only
 * if one end is on u's side, having lost its best route to v, and the other is on v's. Only those
 * pairs are looked at, from the smaller side, and most are cleared by a route through a landmark.
 */
export class Sides implements Judge {
  private readonly kept: EdgeSet;
  private readonly candidates: Int32Array;
  /** The covered vertices, each component's together. All rows go by place in this list. */
  private readonly members: Int32Array;
  private readonly limits: LimitRows;
  private readonly search: ShortestPaths;
  /** Distances without the edge: from u, from v, and then from further landmarks. */
  private readonly rows: Float64Array[] = [];
  private readonly fromEnds: readonly ShortestPaths[];
  private rowsMade: number = 0;

  constructor(terms: Terms, kept: EdgeSet, members: Int32Array, candidates: Int32Array) {
    this.kept = kept;
    this.candidates = candidates;
    this.members = members;
    this.limits = new LimitRows(terms, members);
    this.search = new ShortestPaths(kept);
    this.fromEnds = [new ShortestPaths(kept), new ShortestPaths(kept)];
  }

  tryRemove(turn: number, report: () => void): boolean {
    const edge = this.candidates[turn];
    this.kept.delete(edge);
    if (this.holdsWithout(edge, report)) return true;
    this.kept.add(edge);
    return false;
  }

  private holdsWithout(edge: number, report: () => void): boolean {
    const { members, search } = this;
    const { sources, targets, weights } = this.kept.graph;
    this.rowsMade = 0;
    const [fromU, fromV] = [
      this.fromEnds[0].from(sources[edge]),
      this.fromEnds[1].from(targets[edge]),
    ];
    const rows = [this.addLandmark(fromU), this.addLandmark(fromV)];
    const sideOf = (vertex: number): number => {
      const gap = fromV.distance[vertex] - fromU.distance[vertex];
      return gap > weights[edge] ? 0 : -gap > weights[edge] ? 1 : -1;
    };
    const sides: number[][] = [[], []];
    let [start, end] = [members.length, 0];
    for (let place = 0; place < members.length; place++) {
      const side = sideOf(members[place]);
      if (side >= 0) sides[side].push(place);
      else if (rows[0][place] === Infinity) continue;
      start = Math.min(start, place);
      end = place + 1;
    }

    const smaller = sides[0].length <= sides[1].length ? 0 : 1;
    const across = Int32Array.from(sides[1 - smaller]);
    // The pairs nearest to the edge lose the most, so they are the likeliest to fail.
    for (const place of sides[smaller].sort((a, b) => rows[smaller][a] - rows[smaller][b])) {
      report();
      const limits = this.limits.of(place, start, end);
      const doubtful = this.firstDoubtful(place, across, limits);
      if (doubtful < 0) continue;
      const { distance } = search.from(members[place]);
      if (across.some((other) => distance[members[other]] > limits[other])) return false;
      if (place === sides[smaller].at(-1)) break;
      // Other pairs are likely to leave the side where this one now does.
      let crossing = members[doubtful];
      while (sideOf(search.parent[crossing]) !== smaller) crossing = search.parent[crossing];
      this.addLandmark(search.from(crossing));
    }
    return true;
  }

  /** A member of `across` to which no route through a landmark is within the limit, or -1. */
  private firstDoubtful(place: number, across: Int32Array, limits: Float64Array): number {
    const { rows } = this;
    const count = Math.min(this.rowsMade, MOST_LANDMARKS);
    // Neighbours in the list tend to be cleared by the same landmark, so each begins with the last.
    let landmark = 0;
    let row = rows[0];
    for (let at = 0; at < across.length; at++) {
      const other = across[at];
      for (let tried = 1; row[place] + row[other] > limits[other]; tried++) {
        if (tried === count) return other;
        row = rows[(landmark = (landmark + 1) % count)];
      }
    }
    return -1;
  }

  /** Once there is no room, a new landmark replaces the oldest but for u and v. */
  private addLandmark({ distance }: ShortestPaths): Float64Array {
    const { members } = this;
    const made = this.rowsMade++;
    const slot = made < 2 ? made : 2 + ((made - 2) % (MOST_LANDMARKS - 2));
    const row = (this.rows[slot] ??= new Float64Array(members.length));
    for (let place = 0; place < members.length; place++) row[place] = distance[members[place]];
    return row;
  }
}
