import type { Graph } from '@graph-spanners/core';
import { greedy } from '@graph-spanners/multiplicative';
import { connectedComponents } from '@graph-spanners/shortest-paths';
import type { Ranked } from '../compare/comparison';
import type { Curve, CurvePoint } from './page-data';
import type { ReportInput } from './report-input';

/** Runs of greedy times the graph's edges. A count and not a clock, so that pages repeat. */
const WORK: number = 3_000_000;
/** The most telling first, as a large graph gets only the first few. */
const STRETCHES: readonly number[] = [3, 1.5, 5, 2, 1.25, 9, 1.1, 1];
/** With equal weights only whole stretches differ, and stretch 1 keeps every edge. */
const WHOLE_STRETCHES: readonly number[] = [3, 2, 5, 4, 7, 9];

export interface StretchCurve extends Curve {
  /** The stretches that were left out to save time. */
  readonly skipped: readonly number[];
}

export function stretchCurve(input: ReportInput): StretchCurve {
  const { graph, spanner, verification, comparison, onProgress } = input;
  const whole = graph.minWeight === graph.maxWeight && graph.minWeight > 0;
  const stretches = whole ? WHOLE_STRETCHES : STRETCHES;
  const runs = Math.floor(WORK / graph.size);
  const points = stretches.slice(0, runs).map((stretch) => {
    const { size } = greedy(graph, {
      stretch,
      onProgress: (progress) => onProgress?.({ ...progress, phase: `curve at stretch ${stretch}` }),
    });
    return { stretch, edges: size };
  });
  if (whole && runs > 0) points.push({ stretch: 1, edges: graph.size });

  return {
    greedy: points.sort((a, b) => a.stretch - b.stretch),
    skipped: stretches.slice(runs).sort((a, b) => a - b),
    fewestEdges: spanner.covers === 'all' ? forestSize(graph) : null,
    result: pointOf(verification.maxStretch, spanner.size),
    others: (comparison?.results ?? []).flatMap((row) => {
      const point = pointOf(row.verification.maxStretch, row.edges);
      return point && row.spanner !== spanner ? [{ ...point, label: rankLabel(row) }] : [];
    }),
  };
}

/** How the table and the curve both name a result: 1, 2, … and for emulators E1, E2, … */
export function rankLabel({ kind, rank }: Ranked): string {
  return `${kind === 'emulator' ? 'E' : ''}${rank}`;
}

function pointOf(stretch: number | null, edges: number): CurvePoint | null {
  return stretch === null ? null : { stretch: Math.max(stretch, 1), edges };
}

function forestSize(graph: Graph): number {
  return graph.order - connectedComponents(graph).count;
}
