import { greedy } from '@graph-spanners/multiplicative';
import { loadGraph } from '../harness/graph-files';
import { measure, timed, type Timing } from '../harness/measure';
import {
  meanTimeRatio,
  peerEdges,
  type PeerRun,
  peerTime,
  runPeer,
  speedup,
  timeRatio,
} from '../harness/peers';
import type { Suite } from '../harness/suite';
import { count, duration, megabytes, printTable } from '../harness/table';
import { workloadFile, WORKLOADS } from '../harness/workloads';

const STRETCHES: readonly number[] = [1.1, 1.5, 3, 7];
const WARMING_CALLS: number = 3;

/** Runs in a process of its own. The `warmingCalls` before the timed one have the code compiled. */
export async function timeGreedy(
  file: string,
  stretch: number,
  warmingCalls: number = 0,
): Promise<Timing & { edges: number }> {
  const graph = await loadGraph(file);
  for (let call = 0; call < warmingCalls; call++) greedy(graph, { stretch });
  return timed(() => ({ edges: greedy(graph, { stretch }).size }));
}

/** As on a page whose content policy forbids WebAssembly. */
export function timeWithoutKernel(file: string): Promise<Timing & { edges: number }> {
  Reflect.deleteProperty(globalThis, 'WebAssembly');
  return timeGreedy(file, 3);
}

/** Greedy alone, on one thread, with reading left out. */
export function measureGreedy(
  file: string,
  stretch: number,
): Promise<Timing & { edges: number; peakMb: number }> {
  return measure(import.meta.url, timeGreedy, file, stretch);
}

async function* besidePeers(): AsyncGenerator<string[]> {
  const pairs: [number, PeerRun | undefined][] = [];
  const warmPairs: typeof pairs = [];
  for (const name of WORKLOADS) {
    const file = await workloadFile(name);
    const warm = await measure(import.meta.url, timeGreedy, file, 3, WARMING_CALLS);
    const { edges, ms, peakMb } = await measureGreedy(file, 3);
    const igraph = await runPeer('igraph', file);
    // JGraphT can take hours. This is long enough to show a fiftyfold difference.
    const jgrapht = await runPeer('jgrapht', file, { cutoffMs: Math.max(10_000, 50 * ms) });
    pairs.push([ms, igraph]);
    warmPairs.push([warm.ms, igraph]);
    yield [
      name,
      ...[count(edges), duration(ms), megabytes(peakMb)],
      ...[peerEdges(igraph), peerTime(igraph), timeRatio(ms, igraph), timeRatio(warm.ms, igraph)],
      ...[peerEdges(jgrapht), peerTime(jgrapht), speedup(ms, jgrapht)],
    ];
  }
  yield [
    'Geometric mean',
    '',
    '',
    '',
    '',
    '',
    ...[pairs, warmPairs].map(meanTimeRatio),
    '',
    '',
    '',
  ];
}

async function* acrossStretches(): AsyncGenerator<string[]> {
  for (const name of WORKLOADS) {
    const file = await workloadFile(name);
    const cells: string[] = [name];
    for (const stretch of STRETCHES) {
      const { edges, ms } = await measureGreedy(file, stretch);
      cells.push(`${count(edges)} in ${duration(ms)}`);
    }
    const { edges, ms } = await measure(import.meta.url, timeWithoutKernel, file);
    yield [...cells, `${count(edges)} in ${duration(ms)}`];
  }
}

export const greedySuite: Suite = {
  name: 'greedy',
  summary: "Greedy beside igraph's Baswana–Sen and JGraphT's greedy",
  async run() {
    await printTable(
      'Stretch 3, the ordering of edges included:',
      [
        ...['Graph', 'Edges kept', 'Time', 'Memory'],
        ...['igraph edges', 'igraph time', 'Time ÷ igraph', 'Fourth call ÷ igraph'],
        ...['JGraphT edges', 'JGraphT time', 'JGraphT ÷ time'],
      ],
      besidePeers(),
    );
    await printTable(
      'Edges kept, and time, by stretch:',
      ['Graph', ...STRETCHES.map(String), '3, without WebAssembly'],
      acrossStretches(),
    );
  },
};
