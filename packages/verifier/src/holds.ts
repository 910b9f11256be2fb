import {
  coversOf,
  type Demand,
  type EdgeSet,
  type Guarantee,
  type WorkOptions,
} from '@graph-spanners/core';
import { verify } from './verify';

/** Whether the kept edges meet the guarantee: the verdict of `verify`, without its measurements. */
export function holds(
  kept: EdgeSet,
  guarantee: Guarantee,
  demand: Demand,
  { onProgress, jobRunner }: WorkOptions = {},
): boolean {
  const covers = coversOf(kept.graph, demand);
  const options = { guarantee, ...(covers !== 'all' && covers), onProgress, jobRunner };
  return verify(kept.graph, kept.graph.subgraph(kept.ids()), options).holds === true;
}
