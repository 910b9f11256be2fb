import { SpannerError } from '@graph-spanners/core';
import { type Transferable, Worker } from 'node:worker_threads';

/** Starts the built `worker.js`, which lies beside every built file. */
export function startWorker(workerData: object, transferList: Transferable[] = []): Worker {
  // A worker inherits Node's flags, and refuses to load a file under --input-type.
  const inherits = !process.execArgv.some((flag) => flag.startsWith('--input-type'));
  return new Worker(new URL('./worker.js', import.meta.url), {
    workerData,
    transferList,
    execArgv: inherits ? undefined : [],
  });
}

export function workerFailure(cause: unknown): SpannerError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new SpannerError(
    'INTERNAL',
    `A worker thread died (${reason}). If memory is short, try \`threads: 1\`.`,
    { cause },
  );
}
