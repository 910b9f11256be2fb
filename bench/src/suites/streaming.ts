import { seeded } from '@graph-spanners/samplers';
import { type CliRun, type CliSummary, runCli } from '../harness/cli';
import { inChunks } from '../harness/graph-files';
import { settings } from '../harness/settings';
import type { Suite } from '../harness/suite';
import { count, duration, megabytes, printTable } from '../harness/table';

const VERTICES: number = 8000;
const EDGES: number = 30_000_000;
const PAIRS: number = (VERTICES * (VERTICES - 1)) / 2;
/** It shares no factor with PAIRS, so stepping by it visits each pair once, in a scattered order. */
const STRIDE: number = 19_775_293;
const HEAVIEST: number = 1_000_000;

/** The weight of an edge, from a random share and the share of the stream that has passed. */
const ORDERS: Record<string, (drawn: number, passed: number) => number | undefined> = {
  'No weights': () => undefined,
  'Lightest first': (_, passed) => Math.ceil(HEAVIEST * passed),
  'Random order': (drawn) => Math.ceil(HEAVIEST * drawn),
  'Heaviest first': (_, passed) => Math.ceil(HEAVIEST * (1 - passed)) + 1,
};

/** Distinct pairs, made as they are needed. */
function lines(weightOf: (typeof ORDERS)[string]): Generator<string> {
  const random = seeded(settings.seed);
  return inChunks(EDGES, (index) => {
    const pair = (index * STRIDE) % PAIRS;
    const high = Math.floor((1 + Math.sqrt(1 + 8 * pair)) / 2);
    const weight = weightOf(1 - random(), (index + 1) / EDGES);
    return `${pair - (high * (high - 1)) / 2} ${high}${weight ? ` ${weight}` : ''}\n`;
  });
}

async function* rows(): AsyncGenerator<string[]> {
  for (const [order, weightOf] of Object.entries(ORDERS)) {
    const { summary, ms, peakMb }: CliRun<CliSummary> = await runCli(
      ['build', '-', '--stream', '--stretch', '3'],
      () => lines(weightOf),
    );
    yield [order, count(summary.inputEdges), count(summary.edges), duration(ms), megabytes(peakMb)];
  }
}

export const streamingSuite: Suite = {
  name: 'streaming',
  summary: 'Thirty million edges through a pipe, and what their order does to the size',
  run: () =>
    printTable(
      `\`spanners build - --stream --stretch 3\` on ${count(VERTICES)} vertices. The time includes making the edges:`,
      ['Order', 'Edges', 'Kept', 'Time', 'Memory'],
      rows(),
    ),
};
