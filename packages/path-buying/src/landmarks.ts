const MOST_LANDMARKS: number = 24;
/** This many, the first, are never replaced. */
const FIXED: number = 2;

/** Distances from a few vertices to the members, which bound those between members from above. */
export class Landmarks {
  private readonly members: Int32Array;
  /** By place in `members`. */
  private readonly rows: Float64Array[] = [];
  private added: number = 0;

  constructor(members: Int32Array) {
    this.members = members;
  }

  /** Starts again with the distances from two vertices. */
  reset(first: Float64Array, second: Float64Array): void {
    this.added = 0;
    this.add(first);
    this.add(second);
  }

  /** Copies one more vertex's distances, in place of the oldest if there is no room. */
  add(distance: Float64Array): void {
    const { members } = this;
    const at = this.added++;
    const slot = at < FIXED ? at : FIXED + ((at - FIXED) % (MOST_LANDMARKS - FIXED));
    const row = (this.rows[slot] ??= new Float64Array(members.length));
    for (let place = 0; place < members.length; place++) row[place] = distance[members[place]];
  }

  /** One of `others` to which no route from `place` through a landmark is within the limit, or -1. */
  firstDoubtful(place: number, others: Int32Array, limits: Float64Array): number {
    const { rows } = this;
    const count = Math.min(this.added, MOST_LANDMARKS);
    // One landmark tends to clear many in a row, so each begins with the one that cleared the last.
    let landmark = 0;
    let row = rows[0];
    for (let at = 0; at < others.length; at++) {
      const other = others[at];
      for (let tried = 1; row[place] + row[other] > limits[other]; tried++) {
        if (tried === count) return other;
        row = rows[(landmark = (landmark + 1) % count)];
      }
    }
    return -1;
  }
}
