import { spawnSync } from 'node:child_process';
import { cliPath, runCli } from '../harness/cli';
import type { Suite } from '../harness/suite';
import { count, hint, printTable } from '../harness/table';
import { type Workload, workloadFile } from '../harness/workloads';

const PARTS: readonly number[] = [1, 2, 4, 8];
const WORKLOADS: readonly Workload[] = ['dense-unit', 'dense-weighted', 'roadmap'];

/** The edges in the union, when GNU parallel splits the file into about equal parts. */
function unionSize(file: string, parts: number): number {
  const split = ['--pipepart', '-a', file, '--block', '-1', '--jobs', String(parts), '--quote'];
  const each = [process.execPath, cliPath(), 'build', '-', '--stream', '--stretch', '3'];
  const { status, stdout, stderr } = spawnSync('parallel', [...split, ...each], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`GNU parallel ended with ${status}:\n${stderr}`);
  return stdout.split('\n').length - 1;
}

async function* rows(): AsyncGenerator<string[]> {
  for (const name of WORKLOADS) {
    const file = await workloadFile(name);
    const { summary } = await runCli(['build', file, '--stretch', '3']);
    yield [
      name,
      ...[summary.inputEdges, summary.edges, ...PARTS.map((parts) => unionSize(file, parts))].map(
        count,
      ),
    ];
  }
}

export const splitSuite: Suite = {
  name: 'split',
  summary: 'The edges that it costs to stream a file in parts, with GNU parallel',
  async run() {
    if (spawnSync('parallel', ['--version']).error)
      return hint('Skipping. Install the Debian package parallel.');
    const streamed = PARTS.map((parts) => (parts === 1 ? 'Streamed whole' : `${parts} parts`));
    await printTable('Edges kept at stretch 3:', ['Graph', 'Input', 'Greedy', ...streamed], rows());
  },
};
