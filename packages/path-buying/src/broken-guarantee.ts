import { type Graph, quote, SpannerError } from '@graph-spanners/core';

/** For a pair that the edges of a spanner to be pruned cannot serve. */
export function brokenGuarantee(graph: Graph, source: number, target: number): SpannerError {
  return new SpannerError(
    'BUDGET_NOT_MET',
    `The spanner breaks its guarantee between ${quote(graph.keyOf(source))} and ` +
      `${quote(graph.keyOf(target))}, so it cannot be pruned. Build it again with its check on.`,
  );
}
