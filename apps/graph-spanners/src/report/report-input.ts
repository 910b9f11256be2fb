import type { Covers, Graph, Spanner, WorkOptions } from '@graph-spanners/core';
import type { Verification } from '@graph-spanners/verifier';
import type { Comparison } from '../compare/comparison';

export interface ReportInput extends Pick<WorkOptions, 'onProgress'> {
  /** The base name of the graph's file. Its extension tells which way y points. */
  readonly title: string;
  readonly graph: Graph;
  /** With a comparison, its best result. */
  readonly spanner: Spanner;
  readonly lightness: number | null;
  readonly verification: Verification;
  readonly warnings: readonly string[];
  readonly comparison?: Comparison;
}

/** The pairs that were checked. A comparison checks those asked for, even if a result covers all. */
export function checkedPairs({ spanner, comparison }: ReportInput): Covers {
  return comparison?.results.find(({ covers }) => covers !== 'all')?.covers ?? spanner.covers;
}
