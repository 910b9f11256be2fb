import { allowedDistance, atMost, type Graph, type Subgraph } from '@graph-spanners/core';
import { oracleDistances, oracleHeaviest } from '@graph-spanners/testkit';

/**
 * The fewest edges that meet a result's guarantee, by exhaustive search. Each edge is tried both out
 * and in; a branch ends once the edges left break the guarantee, or it cannot beat the best so far.
 */
export function optimum(graph: Graph<number>, { guarantee, covers }: Subgraph<number>): number {
  const { order, size, sources, targets, weights, maxWeight } = graph;
  const before = oracleDistances(graph);
  const heaviest = oracleHeaviest(graph, before);
  const among = covers === 'all' ? [...before.keys()] : 'subset' in covers ? covers.subset : [];
  const pairs = (
    covers !== 'all' && 'pairs' in covers
      ? covers.pairs
      : among.flatMap((u) => among.map((v) => [u, v]))
  ).filter(([u, v]) => before[u][v] < Infinity);
  const limits = pairs.map(([u, v]) =>
    allowedDistance(guarantee, before[u][v], maxWeight, heaviest[u][v]),
  );

  const present = new Array<boolean>(size).fill(true);
  const after = new Float64Array(order * order);
  const holds = (): boolean => {
    after.fill(Infinity);
    for (let vertex = 0; vertex < order; vertex++) after[vertex * order + vertex] = 0;
    for (let edge = 0; edge < size; edge++) {
      if (!present[edge]) continue;
      after[sources[edge] * order + targets[edge]] = weights[edge];
      after[targets[edge] * order + sources[edge]] = weights[edge];
    }
    for (let via = 0; via < order; via++) {
      for (let u = 0; u < order; u++) {
        for (let v = 0; v < order; v++) {
          const length = after[u * order + via] + after[via * order + v];
          if (length < after[u * order + v]) after[u * order + v] = length;
        }
      }
    }
    return pairs.every(([u, v], at) => atMost(after[u * order + v], limits[at]));
  };

  let best = size;
  const decide = (edge: number, kept: number): void => {
    if (kept >= best) return;
    if (edge === size) return void (best = kept);
    present[edge] = false;
    if (holds()) decide(edge + 1, kept);
    present[edge] = true;
    decide(edge + 1, kept + 1);
  };
  decide(0, 0);
  return best;
}
