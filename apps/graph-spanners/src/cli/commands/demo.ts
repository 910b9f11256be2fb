import type { Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { verify } from '@graph-spanners/verifier';
import { Command } from 'commander';
import { build } from '../../spanner';
import type { UncheckedOptions } from '../../spanner-options';
import { stopwatch } from '../../stopwatch';
import { figuresOf, type InputFigures, summarize, type Summary } from '../../summary';
import { DOES_NOT_HOLD } from '../exit-status';
import { count, duration, figure, percent } from '../figures';
import { examples, type JsonFlag } from '../flags';
import { table } from '../table';
import { printJson, printLines, styled } from '../terminal';

interface Scene {
  readonly title: string;
  readonly graph: Graph;
  readonly budgets: Readonly<Record<string, UncheckedOptions>>;
}

const BAR_WIDTH: number = 20;

function scenes(): Scene[] {
  const depots = Array.from({ length: 20 }, (_, at) => 100 * at);
  return [
    {
      title: "A robot's roadmap",
      graph: generate('geometric', { vertices: 2000, degree: 60 }),
      budgets: {
        'No route over 1% longer': { stretch: 1.01 },
        'No route over 10% longer': { stretch: 1.1 },
        'No route over 50% longer': { stretch: 1.5 },
        'Exact between 20 depots': { additive: 0, subset: depots },
      },
    },
    {
      title: 'A social network',
      graph: generate('social', { vertices: 1000, edges: 30_000 }),
      budgets: { 'At most 2 extra hops': { additive: 2 } },
    },
  ];
}

export function demoCommand(): Command {
  return new Command('demo')
    .summary('a short tour on built-in graphs')
    .description('Builds and checks spanners of two generated graphs.')
    .addHelpText('after', examples({ demo: 'takes a few seconds' }))
    .action(runDemo);
}

function runDemo({ json }: JsonFlag): void {
  const say = (...lines: string[]): void => printLines(process.stdout, json ? [] : lines);
  say("A spanner keeps few of a graph's edges, while every distance stays within your budget.");
  const all = scenes().flatMap(({ title, graph, budgets }) => {
    const figures = figuresOf(graph);
    const summaries = Object.values(budgets).map((request) =>
      buildAndCheck(graph, figures, request),
    );
    const rows = Object.keys(budgets).map((label, at) => describeRow(label, summaries[at]));
    say(
      '',
      styled(
        'bold',
        `${title}: ${count(graph.order)} vertices, ${count(graph.size)} edges`,
        process.stdout,
      ),
      ...table(
        [['  Budget', 'Edges', 'Kept', '', 'Worst found', 'Check', 'Built in'], ...rows],
        [1, 2, 6],
      ),
    );
    return summaries;
  });
  if (all.some(({ verification }) => !verification?.holds)) process.exitCode = DOES_NOT_HOLD;
  if (json) printJson(all);
  say(
    '',
    'Now try your own graph. In a checkout, write "npm start --" for "spanners".',
    '  spanners build FILE --stretch 1.5 --verify -o thin.csv --report thin.html',
    '  spanners --help',
  );
}

function buildAndCheck(graph: Graph, figures: InputFigures, request: UncheckedOptions): Summary {
  const lap = stopwatch();
  const result = build(graph, request);
  const built = lap();
  const verification = verify(graph, result);
  const timings = { build: built, verify: lap() };
  return summarize(figures, result, verification, timings);
}

function describeRow(
  label: string,
  { edges, inputEdges, verification, timings }: Summary,
): string[] {
  const { holds, maxError = null, maxStretch } = verification ?? {};
  const longer = 100 * ((maxStretch ?? Infinity) - 1);
  return [
    `  ${label}`,
    count(edges),
    percent(edges, inputEdges),
    '█'.repeat(Math.ceil((BAR_WIDTH * edges) / inputEdges)).padEnd(BAR_WIDTH, '·'),
    maxError === null ? `+${longer.toFixed(3)}%` : `+${figure(Number(maxError.toFixed(6)))}`,
    holds ? 'holds' : 'FAILS',
    duration(timings.build),
  ];
}
