import type { Graph } from '@graph-spanners/core';
import type { Random } from './random';

/** Takes each vertex independently with the given probability; all of them from 1 up. */
export function sampleVertices(graph: Graph, probability: number, random: Random): Int32Array {
  const sample: number[] = [];
  for (let vertex = 0; vertex < graph.order; vertex++) {
    if (random() < probability) sample.push(vertex);
  }
  return Int32Array.from(sample);
}
