import { type Random, seeded } from '@graph-spanners/samplers';
import type { Detours } from './detours';
import type { OpenEdges } from './open-edges';

/** A landmark is the best neighbour of this share of the vertices. */
const DRAWN_SHARE: number = 0.01;
/** Its search reads this many arcs for each open edge, as a pass over those follows it. */
const SEARCH_WORK: number = 1;
/** An edge's nearness falls from 1 at no weight to 0 a little past the heaviest. */
const NEARNESS_RANGE: number = 1.1;

/** Closes the open edges that have a detour through one chosen vertex, with no search for each. */
export class Landmarks {
  private readonly detours: Detours;
  private readonly open: OpenEdges;
  /** Per vertex: how many short paths start there, roughly. Zero once it has been a landmark. */
  private readonly centrality: Float64Array;
  /** Only the speed depends on what it draws. */
  private readonly random: Random;

  /** No edge may be added to `detours` while this is in use. */
  constructor(detours: Detours, open: OpenEdges) {
    this.detours = detours;
    this.open = open;
    this.random = seeded(open.size);
    this.centrality = this.spread(this.spread(new Float64Array(detours.edges.order).fill(1)));
  }

  /** Tries one more landmark. Returns the arcs read. */
  sift(): number {
    const { detours, open } = this;
    const { search, rows, edges } = detours;
    const horizon = detours.limitFor(edges.maxWeight);
    const work = SEARCH_WORK * open.size;
    open.size = this.survivors(
      search.lengthsFrom(this.choose(), horizon, rows.maxWeight / 2, work),
    );
    return search.work;
  }

  /** The most central neighbour of a few open edges, so that it is near what is left. */
  private choose(): number {
    const { open, centrality } = this;
    const { edges, rows } = this.detours;
    let best = edges.sources[open.ids[0]];
    let most = 0;
    for (let draw = 0; draw < DRAWN_SHARE * edges.order; draw++) {
      const edge = open.ids[Math.floor(this.random() * open.size)];
      const end = draw % 2 === 0 ? edges.sources[edge] : edges.targets[edge];
      const stop = Math.min(rows.ends[end], rows.starts[end] + 1 / DRAWN_SHARE);
      for (let arc = rows.starts[end]; arc < stop; arc++) {
        if (centrality[rows.neighbors[arc]] > most) most = centrality[(best = rows.neighbors[arc])];
      }
    }
    centrality[best] = 0;
    return best;
  }

  /** Each vertex's sum of its neighbours' scores, the nearer counting more. */
  private spread(scores: Float64Array): Float64Array {
    const { starts, ends, neighbors, weights, maxWeight } = this.detours.rows;
    const range = NEARNESS_RANGE * maxWeight || 1;
    const sums = new Float64Array(scores.length);
    for (let vertex = 0; vertex < sums.length; vertex++) {
      let sum = 0;
      for (let arc = starts[vertex], end = ends[vertex]; arc < end; arc++) {
        const nearness = 1 - weights[arc] / range;
        sum += nearness * nearness * scores[neighbors[arc]];
      }
      sums[vertex] = sum;
    }
    return sums;
  }

  private survivors(lengths: Float64Array): number {
    const { detours } = this;
    const { sources, targets, weights } = detours.edges;
    const { ids, size } = this.open;
    let left = 0;
    for (let at = 0; at < size; at++) {
      const edge = ids[at];
      const length = lengths[sources[edge]] + lengths[targets[edge]];
      if (length > detours.limitFor(weights[edge])) ids[left++] = edge;
    }
    return left;
  }
}
