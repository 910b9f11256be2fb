import { type DemandOptions, SpannerError } from '@graph-spanners/core';
import type { GraphFile } from '@graph-spanners/io';
import { readPairs, readSubset } from '../files/read-graph';
import type { BudgetFlags } from './flags';

/** The subset or pairs that the flags name. */
export async function readDemand(graph: GraphFile, flags: BudgetFlags): Promise<DemandOptions> {
  if (flags.subset !== undefined) return { subset: await readSubset(flags.subset, graph) };
  if (flags.pairs !== undefined) return { pairs: await readPairs(flags.pairs, graph) };
  if (!flags.terminals) return {};
  if (graph.terminals?.length) return { subset: graph.terminals };
  throw new SpannerError(
    'INVALID_OPTION',
    'The graph lists no terminals; only a SteinLib file can. Name the vertices with `subset`.',
  );
}

export function checkStandardInput(paths: readonly (string | undefined)[]): void {
  if (paths.filter((path) => path === '-').length < 2) return;
  throw new SpannerError(
    'INVALID_OPTION',
    'Standard input (-) is named twice, but can be read only once. Put one of the two in a file.',
  );
}
