import type { Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { cachePath } from '../harness/cache';
import { type CliRun, type CliSummary, runCli } from '../harness/cli';
import { edgeListFile } from '../harness/graph-files';
import { settings } from '../harness/settings';
import type { Suite } from '../harness/suite';
import { count, duration, megabytes, printTable, ratio } from '../harness/table';
import { workloadFile } from '../harness/workloads';

const SIZES: readonly number[] = [1_000_000, 10_000_000];
const ROAD_DEGREE: number = 10;

const ROAD_LIKE: Record<string, (edges: number, seed: number) => Graph> = {
  geometric: (edges, seed) =>
    generate('geometric', { vertices: (2 * edges) / ROAD_DEGREE, degree: ROAD_DEGREE, seed }),
  grid: (edges, seed) =>
    generate('grid', { size: Math.ceil(Math.sqrt(edges / 2)), maxWeight: 1000, seed }),
};

function mainJob(file: string): Promise<CliRun<CliSummary>> {
  return runCli(['build', file, '--stretch', '3', '--verify', '-o', cachePath('scale.txt')]);
}

function cells({ summary, ms, peakMb }: CliRun<CliSummary>): string[] {
  const { vertices, inputEdges, edges, timings } = summary;
  return [
    ...[vertices, inputEdges, edges].map(count),
    ...[timings.read, timings.build, timings.verify, ms].map(duration),
    megabytes(peakMb),
  ];
}

async function* rows(): AsyncGenerator<string[]> {
  const { seed } = settings;
  yield ['roadmap', ...cells(await mainJob(await workloadFile('roadmap'))), ''];
  for (const [family, make] of Object.entries(ROAD_LIKE)) {
    let smallest: number | undefined;
    for (const size of SIZES) {
      const file = await edgeListFile(`scale-${family}-${size}-${seed}`, () => make(size, seed));
      const run = await mainJob(file);
      yield [family, ...cells(run), smallest ? ratio(run.ms / smallest) : ''];
      smallest ??= run.ms;
    }
  }
}

export const scaleSuite: Suite = {
  name: 'scale',
  summary: 'The whole command on one million and ten million edges of road-like graphs',
  run: () =>
    printTable(
      '`spanners build FILE --stretch 3 --verify -o OUT`, on all cores:',
      [
        ...['Graph', 'Vertices', 'Edges', 'Kept'],
        ...['Read', 'Build', 'Verify', 'Whole command', 'Memory', 'Growth of time'],
      ],
      rows(),
    ),
};
