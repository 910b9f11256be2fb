import { baswanaSen } from '@graph-spanners/multiplicative';
import { loadGraph } from '../harness/graph-files';
import { measure, timed, type Timing } from '../harness/measure';
import {
  meanTimeRatio,
  peerEdges,
  type PeerRun,
  peerTime,
  runPeer,
  timeRatio,
} from '../harness/peers';
import type { Suite } from '../harness/suite';
import { count, duration, megabytes, printTable } from '../harness/table';
import { workloadFile, WORKLOADS } from '../harness/workloads';

/** Runs in a process of its own. */
export async function timeBaswanaSen(file: string, k: number): Promise<Timing & { edges: number }> {
  const graph = await loadGraph(file);
  return timed(() => ({ edges: baswanaSen(graph, { k }).size }));
}

async function* besideIgraph(k: number): AsyncGenerator<string[]> {
  const pairs: [number, PeerRun | undefined][] = [];
  for (const name of WORKLOADS) {
    const file = await workloadFile(name);
    const { edges, ms, peakMb } = await measure(import.meta.url, timeBaswanaSen, file, k);
    const igraph = await runPeer('igraph', file, { stretch: 2 * k - 1 });
    pairs.push([ms, igraph]);
    const ours = [count(edges), duration(ms), megabytes(peakMb)];
    yield [name, ...ours, peerEdges(igraph), peerTime(igraph), timeRatio(ms, igraph)];
  }
  yield ['Geometric mean', '', '', '', '', '', meanTimeRatio(pairs)];
}

export const baswanaSenSuite: Suite = {
  name: 'baswana-sen',
  summary: 'Baswana–Sen beside the same algorithm in igraph',
  async run() {
    const columns = [
      'Graph',
      'Edges kept',
      'Time',
      'Memory',
      'igraph edges',
      'igraph time',
      'Time ÷ igraph',
    ];
    for (const k of [2, 4]) {
      await printTable(`Stretch ${2 * k - 1} (k = ${k}):`, columns, besideIgraph(k));
    }
  },
};
