import { BoundedSearch } from '../bounded-search';
import type { GrowingRows } from './growing-rows';
import { type LevelSearch, levelSearch } from './level-search';

/** A level search reads a hub's row where the other end would have done. The rows of `social` reach thousands. */
const HUB_DEGREE: number = 64;
/** Twenty times the mean on `sparse-weighted`. */
const LONGEST_LEVEL_SEARCH: number = 1 << 14;
/** Level searches that give up may waste this share of the work. */
const WASTE_SHARE: number = 1 / 16;
/** Up to this work, a search costs more to start than to run. */
const SHORT_SEARCH: number = 64;

/** The search for one edge's detour: by `LevelSearch` where that serves, and else by `BoundedSearch`. */
export class EdgeSearches {
  /** The vertices and arcs that all have read. */
  work: number = 0;
  /** How many were short and found a detour. */
  shortFinds: number = 0;
  readonly bounded: BoundedSearch;
  /** Where `levels` writes. */
  readonly lengths: Float64Array;

  readonly #outgoing: GrowingRows;
  readonly #incoming: GrowingRows;
  #levels: LevelSearch | undefined;
  #wasted: number;

  /** Without `shortcuts` every search is bounded, so that `work` does not depend on the tuning here. */
  constructor(outgoing: GrowingRows, incoming: GrowingRows, shortcuts: boolean) {
    this.bounded = new BoundedSearch(outgoing, incoming);
    this.lengths = new Float64Array(2 * outgoing.starts.length);
    this.#outgoing = outgoing;
    this.#incoming = incoming;
    this.#wasted = shortcuts ? 0 : Infinity;
  }

  get levels(): LevelSearch {
    if (this.#levels?.isCurrent()) return this.#levels;
    return (this.#levels = levelSearch(this.#outgoing, this.#incoming, this.lengths));
  }

  within(source: number, target: number, limit: number): boolean {
    const { work: before, bounded } = this;
    let found: boolean | undefined;
    if (
      this.#wasted <= WASTE_SHARE * before &&
      isPlain(this.#outgoing) &&
      isPlain(this.#incoming)
    ) {
      const { levels } = this;
      found = levels.within(source, target, limit, LONGEST_LEVEL_SEARCH);
      this.work += levels.work();
      this.#wasted += found === undefined ? levels.work() : 0;
    }
    if (found === undefined) {
      found = bounded.lengthWithin(source, target, limit) <= limit;
      this.work += bounded.work;
    }
    this.shortFinds += +found & +(this.work - before < SHORT_SEARCH);
    return found;
  }
}

function isPlain({ sorted, maxDegree }: GrowingRows): boolean {
  return sorted && maxDegree <= HUB_DEGREE;
}
