import type { Detours } from './detours';
import { inSlices, type SlicePass } from './in-slices';
import type { UndecidedEdges } from './undecided-edges';

// These were chosen on the workloads `social`, `metric` and `sparse-weighted`.
/** A landmark is the best neighbour of this share of the vertices. More find hubs, but the same ones. */
const DRAWN_SHARE: number = 0.01;
/** Its search reads this many arcs for each undecided edge, to cost about as much as the pass. */
const SEARCH_WORK: number = 1;
/** Or this share of what their own searches would, if that is more: in a deep tree only a whole search helps. */
const SEARCH_SHARE: number = 1 / 128;
/** It moves out by this share of the heaviest kept edge at a time. */
const STEP_SHARE: number = 1 / 4;
/** An edge's nearness falls from 1 at no weight to 0 at this many times the heaviest. */
const NEARNESS_RANGE: number = 1.1;
/**
 * Ranking the vertices costs two passes over the spanner. That is spared unless one of a few trial
 * searches reads this many arcs for each vertex of the graph; on `roadmap` they read under 0.01.
 */
const LEAST_REACH: number = 1 / 32;
const TRIAL_SEARCHES: number = 3;

/** Steps of this length spread evenly over a circle, however many are taken. */
const GOLDEN_STEP: number = 0.6180339887498949;

/** Drops the undecided edges that have a detour through one chosen vertex, with no search for each. */
export class Landmarks {
  readonly #detours: Detours;
  readonly #undecided: UndecidedEdges;
  readonly #dropSlice: SlicePass;
  /** Per vertex: how many short paths start there, roughly. Zero once it has been a landmark. */
  #centrality: Float64Array = new Float64Array(0);
  #draws: number = 0;

  constructor(detours: Detours, undecided: UndecidedEdges) {
    this.#detours = detours;
    this.#undecided = undecided;
    this.#dropSlice = dropper(detours, undecided.ids);
  }

  /** False where even the longest detour stays within a small part of the graph, as on a road map. */
  canHelp(): boolean {
    const { edges, searches, limitFor } = this.#detours;
    const horizon = limitFor(edges.maxWeight);
    const enough = LEAST_REACH * edges.order;
    return this.#undecided.sample(TRIAL_SEARCHES).some((edge) => {
      searches.levels.spreadFrom(edges.sources[edge], horizon, horizon, enough);
      return searches.levels.work() >= enough;
    });
  }

  /** Begins a series of landmarks, by the edges kept so far. */
  rankVertices(): void {
    const ones = new Float64Array(this.#detours.edges.order).fill(1);
    this.#centrality = this.#sumNeighbors(this.#sumNeighbors(ones));
    this.#draws = this.#undecided.size;
  }

  /** Tries one more landmark, where an edge's own search costs `workPerEdge`. Returns the arcs read. */
  dropThroughNext(workPerEdge: number): number {
    const detours = this.#detours;
    const undecided = this.#undecided;
    const { levels } = detours.searches;
    const horizon = detours.limitFor(detours.edges.maxWeight);
    const step = STEP_SHARE * detours.outgoing.maxWeight;
    const work = Math.max(SEARCH_WORK, SEARCH_SHARE * workPerEdge) * undecided.size;
    levels.spreadFrom(this.#choose(), horizon, step, work);
    undecided.size = inSlices(undecided.size, this.#dropSlice);
    return levels.work();
  }

  /** The most central neighbour of a few undecided edges, so that it is near what is left. */
  #choose(): number {
    const undecided = this.#undecided;
    const centrality = this.#centrality;
    const { order, sources, targets } = this.#detours.edges;
    const { starts, ends, neighbors } = this.#detours.outgoing;
    let best = sources[undecided.ids[0]];
    let most = 0;
    for (let draw = 0; draw < DRAWN_SHARE * order; draw++) {
      const edge = undecided.ids[Math.floor(((GOLDEN_STEP * this.#draws++) % 1) * undecided.size)];
      const end = draw % 2 === 0 ? sources[edge] : targets[edge];
      const stop = Math.min(ends[end], starts[end] + 1 / DRAWN_SHARE);
      for (let arc = starts[end]; arc < stop; arc++) {
        if (centrality[neighbors[arc]] > most) most = centrality[(best = neighbors[arc])];
      }
    }
    centrality[best] = 0;
    return best;
  }

  /** Each vertex's sum of its neighbours' scores, the nearer counting more. */
  #sumNeighbors(scores: Float64Array): Float64Array {
    const { starts, ends, neighbors, weights, maxWeight } = this.#detours.outgoing;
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
}

/** The pass that drops from `ids` the edges with a detour through the last landmark. */
function dropper({ edges, limitFor, searches }: Detours, ids: Int32Array): SlicePass {
  const { sources, targets, weights } = edges;
  const { lengths } = searches;
  const back = +edges.directed;
  return (start, end, left) => {
    for (let at = start; at < end; at++) {
      const edge = (ids[left] = ids[at]);
      const length = lengths[(sources[edge] << 1) | back] + lengths[targets[edge] << 1];
      left += +(length > limitFor(weights[edge]));
    }
    return left;
  };
}
