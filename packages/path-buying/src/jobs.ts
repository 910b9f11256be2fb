import type { Job } from '@graph-spanners/core';
import { screeningJob } from './screening';

/** The work that path buying can spread over threads, for a worker to find by name. */
export const pathBuyingJobs: readonly Job<unknown, unknown>[] = [screeningJob];
