import type { Graph, Spanner } from '@graph-spanners/core';
import { verify } from '../../verify';
import { figuresOf, lightnessOf } from '../../summary';
import { renderReport, type ReportInput } from '../render-report';

/** The page for a result, checked as the command would check it. */
export function reportOf(
  graph: Graph,
  spanner: Spanner,
  more: Partial<ReportInput> = {},
): Promise<string> {
  const verification = more.verification ?? verify(graph, spanner);
  const lightness = lightnessOf(spanner.graph.totalWeight, figuresOf(graph).forestWeight);
  return renderReport({
    title: 'graph.txt',
    graph,
    spanner,
    lightness,
    verification,
    warnings: [],
    ...more,
  });
}
