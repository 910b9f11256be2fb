import { type Progress, SpannerError } from '@graph-spanners/core';
import { startWorker, workerFailure } from './start-worker';
import type { Task, TaskMessage } from './task';

/** Runs a task on a worker of its own, which is stopped however the task ends. */
export async function runTask<Result>(
  task: Task,
  signal: AbortSignal | undefined,
  onProgress: ((progress: Progress) => void) | undefined,
): Promise<Result> {
  const worker = startWorker(task);
  const listening = new AbortController();
  try {
    return await new Promise<Result>((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
      worker.on('error', (error) => reject(workerFailure(error)));
      worker.on('exit', (code) => reject(workerFailure(`exit status ${code}`)));
      worker.on('message', (message: TaskMessage) => {
        try {
          if ('result' in message) resolve(message.result as Result);
          else if ('progress' in message) onProgress?.(message.progress);
          else reject(new SpannerError(message.refusal.code, message.refusal.message));
        } catch (error) {
          reject(error);
        }
      });
    });
  } finally {
    listening.abort();
    worker.removeAllListeners('message');
    await worker.terminate();
  }
}
