import { execFileSync } from 'node:child_process';
import { benchPath } from '../harness/cache';
import { cliPath } from '../harness/cli';
import type { Suite } from '../harness/suite';
import { duration, printTable, ratio } from '../harness/table';

const RUNS: number = 21;

function medianMs(args: readonly string[]): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

export const startupSuite: Suite = {
  name: 'startup',
  summary: 'The time to start the command, beside Node alone',
  async run() {
    const times = Object.entries({
      'Node alone': medianMs(['--eval', '0']),
      '`spanners --version`': medianMs([cliPath(), '--version']),
      '`spanners build` on the example': medianMs([
        cliPath(),
        'build',
        benchPath('../examples/towns.csv'),
        '--stretch',
        '2',
        '--json',
      ]),
    });
    const rows = times.map(([name, ms]) => [name, duration(ms), ratio(ms / times[0][1])]);
    await printTable(`The median of ${RUNS} runs:`, ['Command', 'Time', '÷ Node'], rows);
  },
};
