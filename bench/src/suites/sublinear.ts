import { allowedDistance, type Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { greedy } from '@graph-spanners/multiplicative';
import { pathBuying } from '@graph-spanners/path-buying';
import * as sublinear from '@graph-spanners/sublinear';
import { verify } from '@graph-spanners/verifier';
import { edgeListFile, loadGraph, realGraph } from '../harness/graph-files';
import { forEachPair } from '../harness/grown-distances';
import { measure, timed, type Timing } from '../harness/measure';
import { settings } from '../harness/settings';
import { fitExponent } from '../harness/statistics';
import type { Suite } from '../harness/suite';
import { ABSENT, count, duration, megabytes, printTable } from '../harness/table';
import { workloadFile } from '../harness/workloads';

const CONSTRUCTIONS = [
  sublinear.thorupZwickBallsConstruction,
  sublinear.thorupZwickClustersConstruction,
  sublinear.thorupZwickEmulatorConstruction,
  sublinear.nearAdditiveConstruction,
] as const;
const IDS: readonly string[] = CONSTRUCTIONS.map(({ id }) => id);
const SPARSE_ORDERS: readonly number[] = [5000, 10_000, 20_000, 40_000];
const DENSE_ORDERS: readonly number[] = [250, 500, 1000, 2000];
const LEVELS: readonly number[] = [2, 3, 4];
const DISTANCES: readonly number[] = [1, 2, 4, 8, 16, 32, 64];
const SAMPLES: number = 8;

/** Runs in a process of its own. */
export async function timeSublinear(file: string, id: string): Promise<Timing & { edges: number }> {
  const graph = await loadGraph(file);
  return timed(() => ({ edges: CONSTRUCTIONS[IDS.indexOf(id)].build(graph, { k: 3 }).size }));
}

function blobChain(): Graph {
  return generate('blob-chain', { count: 100, size: 40, seed: settings.seed });
}

async function* onSocial(): AsyncGenerator<string[]> {
  const file = await workloadFile('social');
  for (const id of IDS) {
    const { edges, ms, peakMb } = await measure(import.meta.url, timeSublinear, file, id);
    yield [id, count(edges), duration(ms), megabytes(peakMb)];
  }
}

async function* timeByOrder(): AsyncGenerator<string[]> {
  const { seed } = settings;
  for (const id of IDS) {
    const points: [number, number][] = [];
    for (const vertices of SPARSE_ORDERS) {
      const make = (): Graph => generate('social', { vertices, seed });
      const file = await edgeListFile(`social-family-${vertices}-${seed}`, make);
      points.push([vertices, (await measure(import.meta.url, timeSublinear, file, id)).ms]);
    }
    yield [id, ...points.map(([, ms]) => duration(ms)), fitExponent(points).toFixed(2)];
  }
}

function* sizeByOrder(): Generator<string[]> {
  const graphs = DENSE_ORDERS.map((vertices) =>
    generate('random', { vertices, edges: Math.round(vertices ** 2 / 8), seed: settings.seed }),
  );
  for (const [at, { id, build }] of CONSTRUCTIONS.entries()) {
    for (const k of LEVELS) {
      const points = graphs.map((graph): [number, number] => {
        let total = 0;
        for (let seed = 0; seed < SAMPLES; seed++) total += build(graph, { k, seed }).size;
        return [graph.order, total / SAMPLES];
      });
      const stated = 1 + 1 / (at < 2 ? k : 2 ** k - 1);
      const exponents = [fitExponent(points), stated].map((exponent) => exponent.toFixed(2));
      yield [id, String(k), ...points.map(([, edges]) => count(edges)), ...exponents];
    }
  }
}

function* errorByDistance(): Generator<string[]> {
  const graph = blobChain();
  const results = CONSTRUCTIONS.map(({ build }) => build(graph, { k: 3 }));
  const worst = results.map(() => new Float64Array(graph.order).fill(-1));
  forEachPair(graph, results, (at, d, after) => {
    worst[at][d] = Math.max(worst[at][d], after - d);
  });
  for (const d of DISTANCES) {
    const cells = results.map(({ guarantee }, at) =>
      worst[at][d] < 0 ? ABSENT : `${worst[at][d]} (${allowedDistance(guarantee, d, 1, 1) - d})`,
    );
    yield [String(d), ...cells];
  }
}

function* besideDefaults(name: string, graph: Graph): Generator<string[]> {
  for (const { id, build } of CONSTRUCTIONS) {
    const result = build(graph, { k: 3 });
    const { holds, maxStretch: stretch, maxError: additive } = verify(graph, result);
    if (!holds || stretch === null || additive === null) throw new Error(`${id} fails on ${name}.`);
    yield [
      ...[name, count(graph.size), id, count(result.size)],
      ...[String(stretch), count(greedy(graph, { stretch }).size)],
      ...[`+${additive}`, count(pathBuying(graph, { additive }).size)],
    ];
  }
}

async function* onEachGraph(): AsyncGenerator<string[]> {
  yield* besideDefaults('blob-chain', blobChain());
  for (const name of ['school1.col', 'wiki-Vote.txt']) {
    const path = realGraph(name);
    if (!path) continue;
    const { readGraph } = await import('graph-spanners/node');
    yield* besideDefaults(name, await readGraph(path));
  }
}

export const sublinearSuite: Suite = {
  name: 'sublinear',
  summary: 'The Thorup–Zwick spanners and emulator: time, growth with n, and error by distance',
  async run() {
    await printTable('`social`, k = 3:', ['Construction', 'Edges', 'Time', 'Memory'], onSocial());
    await printTable(
      'Time by n, for k = 3, on graphs with hubs and 10·n edges:',
      ['Construction', ...SPARSE_ORDERS.map(count), 'Exponent'],
      timeByOrder(),
    );
    await printTable(
      `Edges by n, the mean of ${SAMPLES} seeds, on random graphs with n²/8 edges:`,
      ['Construction', 'k', ...DENSE_ORDERS.map(count), 'Exponent', 'Stated'],
      sizeByOrder(),
    );
    await printTable(
      'The worst error at each distance (and the proved bound), for k = 3, on 100 cliques of 40:',
      ['d', ...IDS],
      errorByDistance(),
    );
    await printTable(
      'For k = 3, beside greedy at the same worst stretch and path buying at the same worst error:',
      ['Graph', 'Input', 'Construction', 'Edges', 'Stretch', 'Greedy', 'Error', 'Path buying'],
      onEachGraph(),
    );
  },
};
