import type { Detours } from './detours';
import type { OpenEdges } from './open-edges';

/** Enough for the paths of a graph of small diameter; on others a landmark reaches little. */
const FEWEST_SWEEPS: number = 12;

/** Drops the open edges that have a detour through one chosen vertex, with no search for each. */
export class Landmarks {
  private readonly detours: Detours;
  private readonly open: OpenEdges;
  /** Per vertex: the length of some path from the landmark, and whether to pass it on. */
  private readonly distance: Float64Array;
  private readonly fell: Uint8Array;
  private readonly tried: Set<number> = new Set();

  /** No edge may be added to `detours` while this is in use. */
  constructor(detours: Detours, open: OpenEdges) {
    this.detours = detours;
    this.open = open;
    this.distance = new Float64Array(detours.edges.order);
    this.fell = new Uint8Array(detours.edges.order);
  }

  /** Tries one more landmark. Returns the arcs read. */
  sift(): number {
    const { open, distance, fell } = this;
    const landmark = this.choose();
    distance.fill(Infinity)[landmark] = 0;
    fell.fill(0)[landmark] = 1;
    let work = 0;
    // Bellman and Ford's sweeps read memory in order, and cut short they still give real paths.
    for (let sweeps = Math.max(FEWEST_SWEEPS, open.size / fell.length); sweeps > 0; sweeps--) {
      const arcs = this.sweep();
      if (arcs === 0) break;
      work += arcs + (fell.length >> 3);
    }
    open.size = this.survivors();
    return work;
  }

  /** The busiest untried neighbour of an open edge, as near what is left to span. */
  private choose(): number {
    const { open, tried } = this;
    const { edges, rows } = this.detours;
    const { starts, ends, neighbors } = rows;
    const edge = open.ids[(Math.imul(tried.size + 1, 0x9e3779b1) >>> 0) % open.size];
    let [best, most] = [edges.sources[edge], 0];
    for (const end of [edges.sources[edge], edges.targets[edge]]) {
      for (const vertex of neighbors.subarray(starts[end], ends[end])) {
        const degree = ends[vertex] - starts[vertex];
        if (degree > most && !tried.has(vertex)) [best, most] = [vertex, degree];
      }
    }
    tried.add(best);
    return best;
  }

  private sweep(): number {
    const { distance, fell, detours } = this;
    const { starts, ends, neighbors, weights } = detours.rows;
    const horizon = detours.limitFor(detours.edges.maxWeight);
    let arcs = 0;
    for (let vertex = 0; vertex < fell.length; vertex++) {
      if (fell[vertex] === 0) continue;
      fell[vertex] = 0;
      const base = distance[vertex];
      for (let arc = starts[vertex], end = ends[vertex]; arc < end; arc++) {
        const length = base + weights[arc];
        if (length >= distance[neighbors[arc]] || length > horizon) continue;
        distance[neighbors[arc]] = length;
        fell[neighbors[arc]] = 1;
      }
      arcs += ends[vertex] - starts[vertex];
    }
    return arcs;
  }

  private survivors(): number {
    const { distance, detours } = this;
    const { sources, targets, weights } = detours.edges;
    const { ids, size } = this.open;
    let left = 0;
    for (let at = 0; at < size; at++) {
      const edge = ids[at];
      const length = distance[sources[edge]] + distance[targets[edge]];
      if (length > detours.limitFor(weights[edge])) ids[left++] = edge;
    }
    return left;
  }
}
