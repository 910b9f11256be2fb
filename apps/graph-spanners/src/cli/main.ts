import { SpannerError } from '@graph-spanners/core';
import { CommanderError } from 'commander';
import { BAD_INPUT, OTHER_FAILURE } from './exit-status';
import { createProgram } from './program';
import { clearProgress } from './progress-line';
import { printError } from './terminal';

export async function main(args: string[], version: string): Promise<void> {
  // Node would exit with 1, which here means that a guarantee does not hold.
  process.on('uncaughtException', fail);
  process.stdout.on('error', fail);
  process.stderr.on('error', () => undefined);
  try {
    await createProgram(version).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    else fail(error);
  }
}

function fail(error: unknown): void {
  clearProgress();
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE') process.exit();
  const badInput = error instanceof SpannerError && error.code !== 'INTERNAL';
  printError(error instanceof Error ? error.message : String(error));
  process.exit(badInput ? BAD_INPUT : OTHER_FAILURE);
}
