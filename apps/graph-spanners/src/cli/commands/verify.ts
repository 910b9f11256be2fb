import { budgetGuarantee, coversOf, demandOf } from '@graph-spanners/core';
import type { ReadFormat, ReadOptions } from '@graph-spanners/io';
import { verify, type VerifyOptions } from '@graph-spanners/verifier';
import { Command, Option } from 'commander';
import { readGraph } from '../../files/read-graph';
import { stopwatch } from '../../stopwatch';
import { threadCount } from '../../threads/thread-count';
import { withThreads } from '../../threads/worker-pool';
import { claimWarnings, readClaim } from '../claim';
import { describeClaim, describeVerification, type Row } from '../describe-result';
import { DOES_NOT_HOLD } from '../exit-status';
import { count, percent } from '../figures';
import {
  addBudgetFlags,
  addReadFlags,
  type BudgetFlags,
  examples,
  type JsonFlag,
  readOptionsOf,
  threadsFlag,
  type ThreadsFlag,
} from '../flags';
import { checkStandardInput, readDemand } from '../inputs';
import { checksEverySource, longRunWarnings } from '../long-run';
import { progressLine } from '../progress-line';
import { table } from '../table';
import { printJson, printLines, printWarnings } from '../terminal';

interface VerifyFlags extends BudgetFlags, ReadOptions, ThreadsFlag, JsonFlag {
  readonly claim?: string;
  readonly emulator?: boolean;
  readonly spannerFormat?: ReadFormat;
}

export function verifyCommand(): Command {
  const command = new Command('verify')
    .summary("check anyone's spanner, exactly")
    .description(
      'Checks a spanner against a budget. With none, measures its worst stretch and error.',
    )
    .argument('<GRAPH>', 'the original graph, or - for standard input')
    .argument('<SPANNER>', "the thinned graph; it takes GRAPH's weights if it has none");
  addBudgetFlags(command).addOption(
    new Option('--claim <FILE>', 'take the budget from a "build --json" summary').conflicts([
      'stretch',
      'additive',
      'subset',
      'pairs',
      'terminals',
    ]),
  );
  return addReadFlags(command)
    .option('--emulator', 'allow new edges, so long as they shorten no distance')
    .option('--spanner-format <FORMAT>', "SPANNER's format (default: from the content)")
    .addOption(threadsFlag())
    .addHelpText(
      'after',
      examples({
        'verify roads.csv thin.csv --stretch 1.1': 'exits with 1 if it does not hold',
        'verify roads.csv thin.csv': 'how bad is the worst detour?',
        'verify roads.csv thin.csv --claim summary.json': 'check what build promised',
      }),
    )
    .action(runVerify);
}

async function runVerify(
  graphPath: string,
  spannerPath: string,
  flags: VerifyFlags,
): Promise<void> {
  checkStandardInput([graphPath, spannerPath, flags.subset, flags.pairs, flags.claim]);
  const threads = threadCount(flags.threads);
  const budget = budgetGuarantee(flags);

  const lap = stopwatch();
  const claim = flags.claim === undefined ? undefined : await readClaim(flags.claim);
  const graph = await readGraph(graphPath, readOptionsOf(flags));
  const candidate = await readGraph(spannerPath, { format: flags.spannerFormat });
  const options: VerifyOptions = {
    guarantee: budget,
    ...(await readDemand(graph, flags)),
    ...claim?.options,
    ...(flags.emulator && { emulator: true }),
  };
  const read = lap();
  const demand = demandOf(graph, options);
  const warnings = printWarnings([
    ...graph.warnings,
    ...candidate.warnings.map((warning) => `SPANNER: ${warning}`),
    ...(claim ? claimWarnings(claim, graph) : []),
  ]);
  printWarnings(
    longRunWarnings(graph, demand, checksEverySource(options.guarantee, demand) ? 1 / threads : 0),
  );

  const report = await withThreads(threads, (jobRunner) => {
    lap();
    const verification = verify(graph, candidate, {
      ...options,
      onProgress: progressLine(),
      jobRunner,
    });
    return { ...verification, warnings, timings: { read, verify: lap() } };
  });
  if (report.holds === false) process.exitCode = DOES_NOT_HOLD;
  if (flags.json) return printJson(report);

  const rows: Row[] = [
    [
      'Edges',
      `${count(candidate.size)} of ${count(graph.size)} (${percent(candidate.size, graph.size)})`,
    ],
  ];
  if (options.guarantee)
    rows.push(['Guarantee', describeClaim(options.guarantee, coversOf(graph, demand))]);
  printLines(process.stdout, table([...rows, ...describeVerification(report)]));
}
