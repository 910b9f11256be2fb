import {
  factsOf,
  Graph,
  type JobRunner,
  type Progress,
  type SharedGraph,
  SpannerError,
  type SpannerErrorCode,
  type SpannerFacts,
} from '@graph-spanners/core';
import { type Verification, verify, type VerifyOptions } from '@graph-spanners/verifier';
import { parentPort } from 'node:worker_threads';
import { build } from '../spanner';
import type { UncheckedOptions } from '../spanner-options';
import { withThreads } from './worker-pool';

/** A whole build or check, moved off the caller's thread. Vertices go by index. */
export type Task = { readonly graph: SharedGraph; readonly threads: number } & (
  | { readonly role: 'build'; readonly options: UncheckedOptions }
  | { readonly role: 'verify'; readonly options: VerifyOptions; readonly candidate: SharedGraph }
);

export type Built = { readonly facts: SpannerFacts<number> } & (
  { readonly edgeIds: Int32Array } | { readonly emulator: SharedGraph }
);

export type TaskMessage =
  | { readonly progress: Progress }
  | { readonly result: Built | Verification<number> }
  | { readonly refusal: { readonly code: SpannerErrorCode; readonly message: string } };

const PROGRESS_INTERVAL_MS: number = 50;

export async function doTask(task: Task): Promise<void> {
  const post = (message: TaskMessage): void => parentPort?.postMessage(message);
  let lastReport = -Infinity;
  const onProgress = (progress: Progress): void => {
    if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    post({ progress });
  };
  try {
    post({
      result: await withThreads(task.threads, (runner) => resultOf(task, onProgress, runner)),
    });
  } catch (error) {
    if (!(error instanceof SpannerError)) throw error;
    post({ refusal: { code: error.code, message: error.message } });
  }
}

function resultOf(
  task: Task,
  onProgress: (progress: Progress) => void,
  jobRunner: JobRunner | undefined,
): Built | Verification<number> {
  const graph = Graph.fromShared(task.graph);
  if (task.role === 'verify') {
    return verify(graph, Graph.fromShared(task.candidate), {
      ...task.options,
      onProgress,
      jobRunner,
    });
  }
  const result = build(graph, { ...task.options, onProgress, jobRunner });
  const facts = factsOf(result);
  return result.kind === 'subgraph'
    ? { facts, edgeIds: result.edgeIds }
    : { facts, emulator: result.graph.toShared() };
}
