import { groupByKey } from '@graph-spanners/shortest-paths';
import type { Detours } from './detours';
import type { OpenEdges } from './open-edges';

/** Finds the spanned among the open edges by one search from each vertex, which its edges share. */
export class SharedSearches {
  /** The edges found to be spanned so far. */
  found: number = 0;

  private readonly detours: Detours;
  private readonly open: OpenEdges;
  private readonly spanned: Uint8Array;
  private readonly grouped: Int32Array;
  private readonly ends: Int32Array;

  constructor(detours: Detours, open: OpenEdges) {
    this.detours = detours;
    this.open = open;
    this.spanned = new Uint8Array(detours.edges.size);
    const { grouped, ends } = groupByKey(open.ids, this.owners(), detours.edges.order);
    this.grouped = grouped;
    this.ends = ends;
  }

  /** Tests the edges that belong to this vertex, if they are several. Returns the arcs read. */
  searchFrom(vertex: number): number {
    const { detours, grouped, spanned } = this;
    const { search, parts } = detours;
    const { sources, targets, weights } = detours.edges;
    const start = vertex === 0 ? 0 : this.ends[vertex - 1];
    const end = this.ends[vertex];
    if (end - start < 2) return 0;

    let heaviest = 0;
    for (let at = start; at < end; at++) heaviest = Math.max(heaviest, weights[grouped[at]]);
    search.startAt(vertex, detours.limitFor(heaviest));
    const part = parts.find(vertex);
    let work = 0;
    for (let at = start; at < end; at++) {
      const edge = grouped[at];
      const target = sources[edge] + targets[edge] - vertex;
      if (parts.find(target) !== part) continue;
      const limit = detours.limitFor(weights[edge]);
      if (search.lengthTo(target, limit, end - at - 1) <= limit) {
        spanned[edge] = 1;
        this.found++;
      }
      work += search.work + 2;
    }
    return work;
  }

  /** Closes the edges that were found to be spanned. */
  finish(): void {
    this.open.size = this.survivors();
  }

  /** An edge belongs to its end of higher degree, which makes the groups few and large. */
  private owners(): Int32Array {
    const { sources, targets, degrees } = this.detours.edges;
    const { ids, size } = this.open;
    const owners = new Int32Array(size);
    for (let at = 0; at < size; at++) {
      const source = sources[ids[at]];
      const target = targets[ids[at]];
      owners[at] = degrees[source] >= degrees[target] ? source : target;
    }
    return owners;
  }

  private survivors(): number {
    const { spanned } = this;
    const { ids, size } = this.open;
    let left = 0;
    for (let at = 0; at < size; at++) if (spanned[ids[at]] === 0) ids[left++] = ids[at];
    return left;
  }
}
