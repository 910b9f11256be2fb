import { budgetGuarantee, describeGuarantee, type Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { pathBuying, type PathBuyingOptions, prune } from '@graph-spanners/path-buying';
import { verify } from '@graph-spanners/verifier';
import { readGraph } from 'graph-spanners/node';
import { edgeListFile, realGraph } from '../harness/graph-files';
import { measure, timed, type Timing } from '../harness/measure';
import { peerTime, runPeer, timeRatio } from '../harness/peers';
import type { Suite } from '../harness/suite';
import { ABSENT, count, duration, megabytes, printTable } from '../harness/table';

/** `hubs` makes a subset of that many vertices of highest degree. */
type Request = Pick<PathBuyingOptions, 'stretch' | 'additive'> & { readonly hubs?: number };

const WIKI: string = 'wiki-Vote.txt';
const AIR: string = 'air-routes-latest-edges.csv';

const BUDGETS: readonly (readonly [string, Request])[] = [
  ['school1.col', { additive: 2 }],
  [WIKI, { additive: 1 }],
  [WIKI, { additive: 2 }],
  [WIKI, { additive: 4 }],
  [WIKI, { stretch: 3 }],
  [AIR, { additive: '2L' }],
  [AIR, { additive: '0.1W' }],
  [AIR, { stretch: 1.1, additive: 500 }],
  [AIR, { stretch: 1.1, hubs: 40 }],
  ['rome99.gr', { stretch: 1.1, additive: 500 }],
  ['rome99.gr', { additive: 0, hubs: 40 }],
];

const PRUNED: readonly (readonly [string, Request])[] = [
  [WIKI, { additive: 2 }],
  [WIKI, { stretch: 3 }],
  [AIR, { additive: '0.1W' }],
  [AIR, { stretch: 1.1, hubs: 40 }],
];

interface Figures extends Timing {
  readonly edges: number;
}

function read(file: string): Promise<Graph> {
  return readGraph(file, { missingWeight: 'skip' });
}

function optionsOf({ degrees, keyOf }: Graph, { hubs, ...budget }: Request): PathBuyingOptions {
  if (hubs === undefined) return budget;
  const byDegree = [...degrees.keys()].sort((a, b) => degrees[b] - degrees[a]);
  return { ...budget, subset: byDegree.slice(0, hubs).map((vertex) => keyOf(vertex)) };
}

/** Runs in a process of its own. */
export async function timeBuying(file: string, request: Request): Promise<Figures> {
  const graph = await read(file);
  const options = optionsOf(graph, request);
  return timed(() => ({ edges: pathBuying(graph, options).size }));
}

/** Runs in a process of its own. */
export async function timePruning(
  file: string,
  request: Request,
): Promise<Figures & { before: number }> {
  const graph = await read(file);
  const built = pathBuying(graph, optionsOf(graph, request));
  return timed(() => ({ before: built.size, edges: prune(graph, built).size }));
}

/** Runs in a process of its own. */
export function timeNearPairs(size: number): Promise<Figures & { inputEdges: number }> {
  const graph = generate('grid', { size, maxWeight: 9 });
  const pairs = Array.from(
    { length: 10 },
    (_, at) => [at * 20 * size, (at * 20 + 10) * size + 10] as const,
  );
  return timed(() => ({
    inputEdges: graph.size,
    edges: pathBuying(graph, { pairs, stretch: 1.1 }).size,
  }));
}

function describe({ hubs, ...budget }: Request): string {
  const guarantee = budgetGuarantee(budget);
  return (guarantee ? describeGuarantee(guarantee) : '') + (hubs ? `, among ${hubs} hubs` : '');
}

async function* byBudget(): AsyncGenerator<string[]> {
  for (const [name, request] of BUDGETS) {
    const file = realGraph(name);
    if (!file) continue;
    const { edges, ms } = await measure(import.meta.url, timeBuying, file, request);
    const graph = await read(file);
    const { subset, ...budget } = optionsOf(graph, request);
    const result = pathBuying(graph, { subset, ...budget }).graph;
    // A pure stretch is checked on edges alone, which gives no largest error. This budget adds nothing.
    const additive = budget.additive || Number.MIN_VALUE;
    const { holds, maxError, maxStretch } = verify(graph, result, { subset, ...budget, additive });
    if (!holds) throw new Error(`${name} breaks ${describe(request)}.`);
    yield [
      ...[name, describe(request), `${count(edges)} of ${count(graph.size)}`],
      `${((100 * edges) / graph.size).toFixed(1)}%`,
      maxError === null ? ABSENT : `+${count(maxError)}`,
      maxStretch === null ? ABSENT : maxStretch.toFixed(2),
      duration(ms),
    ];
  }
}

async function* besideScipy(): AsyncGenerator<string[]> {
  for (const [name, request] of [
    [WIKI, { additive: 2 }],
    [AIR, { additive: '0.1W' }],
  ] as const) {
    const file = realGraph(name);
    if (!file) continue;
    const { ms, peakMb } = await measure(import.meta.url, timeBuying, file, request);
    const scipy = await runPeer('scipy', await edgeListFile(`budgets-${name}`, () => read(file)));
    yield [
      name,
      describe(request),
      duration(ms),
      megabytes(peakMb),
      peerTime(scipy),
      timeRatio(ms, scipy),
    ];
  }
}

async function* pruned(): AsyncGenerator<string[]> {
  for (const [name, request] of PRUNED) {
    const file = realGraph(name);
    if (!file) continue;
    const { before, edges, ms, peakMb } = await measure(
      import.meta.url,
      timePruning,
      file,
      request,
    );
    yield [name, describe(request), count(before), count(edges), duration(ms), megabytes(peakMb)];
  }
}

export const budgetsSuite: Suite = {
  name: 'budgets',
  summary: 'Path buying and pruning on real graphs, and beside one SciPy all-pairs run',
  async run() {
    await printTable(
      'Path buying on one thread, each result verified:',
      ['Graph', 'Budget', 'Edges kept', 'Share', 'Worst error', 'Worst stretch', 'Time'],
      byBudget(),
    );
    await printTable(
      'Beside one all-pairs run of SciPy:',
      ['Graph', 'Budget', 'Time', 'Memory', 'SciPy', 'Time ÷ SciPy'],
      besideScipy(),
    );
    await printTable(
      'Pruning after path buying:',
      ['Graph', 'Budget', 'Edges before', 'Edges after', 'Time', 'Memory'],
      pruned(),
    );
    const { inputEdges, edges, ms } = await measure(import.meta.url, timeNearPairs, 708);
    await printTable(
      'Ten near pairs in a grid, at stretch 1.1:',
      ['Input edges', 'Edges kept', 'Time'],
      [[count(inputEdges), count(edges), duration(ms)]],
    );
  },
};
