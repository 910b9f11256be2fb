import { statSync, writeFileSync } from 'node:fs';
import { Graph } from '@graph-spanners/core';
import { READ_FORMATS } from '@graph-spanners/io';
import { seeded } from '@graph-spanners/samplers';
import { type ReadFormat, readGraph, writeGraph } from 'graph-spanners/node';
import { cachedFile } from '../harness/cache';
import { measure, timed, type Timing } from '../harness/measure';
import { settings } from '../harness/settings';
import type { Suite } from '../harness/suite';
import { duration, megabytes, printTable, ratio } from '../harness/table';

const SIZES: readonly number[] = [100_000, 1_000_000];

/** Runs in a process of its own. The file's name does not give its format away. */
export function timeReading(file: string): Promise<Timing & { format: string; edges: number }> {
  return timed(async () => {
    const { format, size } = await readGraph(file);
    return { format, edges: size };
  });
}

/** Ten edges for each vertex, with weights from 1 to 1,000. A few are drawn twice. */
function sparseGraph(size: number): Graph {
  const random = seeded(settings.seed);
  const order = size / 10;
  const drawn = (below: number, least: number): Int32Array =>
    Int32Array.from({ length: size }, () => least + Math.floor(random() * below));
  return Graph.fromArrays({
    order,
    keys: (vertex) => vertex + 1,
    sources: drawn(order, 0),
    targets: drawn(order, 0),
    weights: drawn(1000, 1),
  });
}

/** The formats that we do not write. A matrix and a point set are complete graphs. */
function linesOf(format: 'matrix' | 'stp' | 'tsplib', size: number): string[] {
  if (format === 'stp') {
    const graph = sparseGraph(size);
    const edges = graph.toEdges().map((edge) => `E ${edge.join(' ')}`);
    return ['SECTION Graph', `Nodes ${graph.order}`, `Edges ${graph.size}`, ...edges, 'END', 'EOF'];
  }
  const random = seeded(settings.seed);
  const points = Array.from({ length: Math.ceil(Math.sqrt(2 * size)) }, () =>
    [random(), random()].map((share) => Math.floor(1e4 * share)),
  );
  if (format === 'matrix') {
    return points.map(([x, y]) =>
      points.map((other) => Math.ceil(Math.hypot(other[0] - x, other[1] - y))).join(','),
    );
  }
  const rows = points.map((point, at) => `${at + 1} ${point.join(' ')}`);
  return [
    'TYPE: TSP',
    `DIMENSION: ${points.length}`,
    'EDGE_WEIGHT_TYPE: EUC_2D',
    'NODE_COORD_SECTION',
    ...rows,
    'EOF',
  ];
}

function fileOf(format: ReadFormat, size: number): Promise<string> {
  return cachedFile(`reading-${format}-${size}-${settings.seed}`, (path) =>
    format === 'matrix' || format === 'stp' || format === 'tsplib'
      ? writeFileSync(path, `${linesOf(format, size).join('\n')}\n`)
      : writeGraph(path, sparseGraph(size), { format }),
  );
}

async function* rows(): AsyncGenerator<string[]> {
  for (const format of READ_FORMATS) {
    const runs = [];
    for (const size of SIZES) {
      const file = await fileOf(format, size);
      const run = await measure(import.meta.url, timeReading, file);
      if (Math.abs(run.edges / size - 1) > 0.01)
        throw new Error(`${file} was read as ${run.edges} edges of ${run.format}.`);
      runs.push({ ...run, bytes: statSync(file).size });
    }
    const [small, large] = runs;
    const figures = runs.flatMap(({ ms, peakMb }) => [duration(ms), megabytes(peakMb)]);
    yield [format, ...figures, ratio(large.ms / small.ms), `${(large.bytes / 1e6).toFixed(1)} MB`];
  }
}

export const readingSuite: Suite = {
  name: 'reading',
  summary: 'Reading 100,000 and 1,000,000 weighted edges in each format',
  run: () =>
    printTable(
      'Reading weighted edges, with the format detected. A growth of 10× or less is linear:',
      [
        'Format',
        '100,000 edges',
        'Memory',
        '1,000,000 edges',
        'Memory',
        'Growth of time',
        'Larger file',
      ],
      rows(),
    ),
};
