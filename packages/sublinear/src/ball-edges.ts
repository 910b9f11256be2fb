import type { Graph, Job } from '@graph-spanners/core';
import { LANES, Waves } from './waves';

/** One level of the emulator, on an unweighted graph. */
export interface BallsInput {
  readonly graph: Graph;
  /** Aᵢ, and Aᵢ − Aᵢ₊₁. */
  readonly members: Int32Array;
  readonly centers: Int32Array;
  /** δ(v, Aᵢ₊₁) for every vertex v. */
  readonly radii: Float64Array;
  /** How many centres make a part. */
  readonly perPart: number;
}

/**
 * Finds each centre u's open ball Bᵢ(u): the members nearer to u than its radius. A part's output
 * holds u, v and δ(u, v) for each v in the ball, once for two centres in each other's balls.
 */
export const ballEdgesJob: Job<BallsInput, Int32Array> = {
  name: 'emulator balls',
  prepare({ graph, members, centers, radii, perPart }) {
    const isMember = new Uint8Array(graph.order);
    for (const member of members) isMember[member] = 1;
    const waves = new Waves(graph);

    return (part) => {
      const triples: number[] = [];
      const end = Math.min((part + 1) * perPart, centers.length);
      for (let first = part * perPart; first < end; first += LANES) {
        const batch = centers.subarray(first, Math.min(first + LANES, end));
        waves.start(batch);
        for (let hops = 1; waves.advance(lanesBeyond(hops, batch, radii)); hops++) {
          for (const v of waves.frontier) {
            if (!isMember[v]) continue;
            for (let lanes = waves.arrived[v]; lanes !== 0; lanes &= lanes - 1) {
              const u = batch[31 - Math.clz32(lanes & -lanes)];
              if (u < v || hops >= radii[v]) triples.push(u, v, hops);
            }
          }
        }
      }
      return Int32Array.from(triples);
    };
  },
};

/** The bits of the centres whose balls reach this many hops. */
function lanesBeyond(hops: number, batch: Int32Array, radii: Float64Array): number {
  let lanes = 0;
  for (let lane = 0; lane < batch.length; lane++) {
    if (hops < radii[batch[lane]]) lanes |= 1 << lane;
  }
  return lanes;
}
