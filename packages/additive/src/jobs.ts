import type { Job } from '@graph-spanners/core';
import { firstFailuresJob } from './failing-paths';

/** The jobs that another thread must know to help with this package's work. */
export const additiveJobs: readonly Job<never, unknown>[] = [firstFailuresJob];
