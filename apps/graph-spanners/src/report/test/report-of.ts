import type { Graph, Spanner } from '@graph-spanners/core';
import { verify } from '../../verify';
import { renderReport, type ReportInput } from '../render-report';

/** The page for a result, checked as the command would check it. */
export function reportOf(
  graph: Graph,
  spanner: Spanner,
  more: Partial<ReportInput> = {},
): Promise<string> {
  const verification = more.verification ?? verify(graph, spanner);
  return renderReport({ title: 'graph.txt', graph, spanner, verification, warnings: [], ...more });
}
