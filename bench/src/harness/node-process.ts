import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

export interface ProcessRun {
  readonly stdout: string;
  /** From start to exit. */
  readonly ms: number;
  readonly peakMb: number;
}

/** Runs plain Node, with no TypeScript loader, and pipes `input` to it. Throws if it fails. */
export async function runNode(
  args: readonly string[],
  input: Iterable<string | Uint8Array> = [],
): Promise<ProcessRun> {
  const preload = new URL('report-peak.js', import.meta.url).href;
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', preload, ...args], {
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  // A process that stops reading is judged by its exit status.
  Readable.from(input)
    .pipe(child.stdin)
    .on('error', () => undefined);
  const [stdout, stderr, peak, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    text(child.stdio[3] as Readable),
    once(child, 'close'),
  ]);
  if (status !== 0) {
    throw new Error(`node ${args.join(' ')} ended with ${status ?? signal}:\n${stderr}`);
  }
  return { stdout, ms: performance.now() - start, peakMb: (Number(peak) * 1024) / 1e6 };
}
