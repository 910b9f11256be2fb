import type { Job } from '@graph-spanners/core';
import { pairPathsJob } from './pair-paths';

/** The jobs that another thread must know to help with this package's work. */
export const pairwiseJobs: readonly Job<never, unknown>[] = [pairPathsJob];
