import { benchPath } from './cache';
import { runNode } from './node-process';
import { medianRun } from './statistics';

/** The part of a `--json` summary that most suites read. */
export interface CliSummary {
  readonly vertices: number;
  readonly inputEdges: number;
  readonly edges: number;
  readonly timings: Readonly<Record<'read' | 'build' | 'verify' | 'write', number>>;
}

export interface CliRun<Summary> {
  readonly summary: Summary;
  /** The whole command, from start to exit. */
  readonly ms: number;
  readonly peakMb: number;
}

export function cliPath(): string {
  return benchPath('../apps/graph-spanners/dist/cli.js');
}

/** The median run of the built `spanners ARGS --json`, with `input` piped to it. Throws if it fails. */
export function runCli<Summary = CliSummary>(
  args: readonly string[],
  input?: () => Iterable<string | Uint8Array>,
): Promise<CliRun<Summary>> {
  return medianRun(async () => {
    const { stdout, ms, peakMb } = await runNode([cliPath(), ...args, '--json'], input?.());
    return { summary: JSON.parse(stdout) as Summary, ms, peakMb };
  });
}
