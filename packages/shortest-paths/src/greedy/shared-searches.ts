import { groupByKey } from '../group-by-key';
import type { Detours } from './detours';
import type { UndecidedEdges } from './undecided-edges';

/** Finds the spanned among the undecided edges by one search from each vertex, which its edges share. */
export class SharedSearches {
  /** The edges found to be spanned so far. */
  found: number = 0;

  readonly #detours: Detours;
  readonly #undecided: UndecidedEdges;
  readonly #spanned: Uint8Array;
  readonly #grouped: Int32Array;
  readonly #ends: Int32Array;

  constructor(detours: Detours, undecided: UndecidedEdges) {
    this.#detours = detours;
    this.#undecided = undecided;
    this.#spanned = new Uint8Array(detours.edges.size);
    const { grouped, ends } = groupByKey(undecided.ids, this.#owners(), detours.edges.order);
    this.#grouped = grouped;
    this.#ends = ends;
  }

  /** Tests the edges that belong to this vertex, if they are several. Returns the arcs read. */
  searchFrom(vertex: number): number {
    const detours = this.#detours;
    const grouped = this.#grouped;
    const spanned = this.#spanned;
    const search = detours.searches.bounded;
    const { sources, targets, weights } = detours.edges;
    const start = vertex === 0 ? 0 : this.#ends[vertex - 1];
    const end = this.#ends[vertex];
    if (end - start < 2) return 0;

    let heaviest = 0;
    for (let at = start; at < end; at++) heaviest = Math.max(heaviest, weights[grouped[at]]);
    search.startAt(vertex, detours.limitFor(heaviest));
    let work = 0;
    for (let at = start; at < end; at++) {
      const edge = grouped[at];
      const target = sources[edge] + targets[edge] - vertex;
      if (!detours.connects(vertex, target)) continue;
      const limit = detours.limitFor(weights[edge]);
      if (search.lengthTo(target, limit, end - at - 1) <= limit) {
        spanned[edge] = 1;
        this.found++;
      }
      work += search.work + 2;
    }
    return work;
  }

  /** Drops the edges that were found to be spanned. */
  finish(): void {
    this.#undecided.size = this.#dropSpanned();
  }

  /** An arc belongs to its source; an edge to its end of higher degree, for few and large groups. */
  #owners(): Int32Array {
    const { sources, targets, degrees, directed } = this.#detours.edges;
    const { ids, size } = this.#undecided;
    const owners = new Int32Array(size);
    for (let at = 0; at < size; at++) {
      const source = sources[ids[at]];
      const target = targets[ids[at]];
      owners[at] = directed || degrees[source] >= degrees[target] ? source : target;
    }
    return owners;
  }

  #dropSpanned(): number {
    const spanned = this.#spanned;
    const { ids, size } = this.#undecided;
    let left = 0;
    for (let at = 0; at < size; at++) if (spanned[ids[at]] === 0) ids[left++] = ids[at];
    return left;
  }
}
