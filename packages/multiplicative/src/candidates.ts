import type { WorkOptions } from '@graph-spanners/core';
import type { Detours } from './detours';
import { OpenEdges } from './open-edges';
import { Sieve } from './sieve';

const SMALLEST_BATCH: number = 1024;
/** Taking a batch reads every open edge, so a batch is at least this share of them. */
const SMALLEST_SHARE: number = 1 / 64;
/** How much larger a batch is than what was used of the last. */
const BATCH_GROWTH: number = 2;
/** A sift must be paid for by this much work for each open edge, besides its expected cost. */
const SIFT_WORK: number = 0.5;
/** After a sift that leaves more than this share open, the next waits twice as long. */
const POOR_SIFT: number = 0.75;
const WORK_PER_REPORT: number = 1 << 18;

/**
 * The edges in greedy's order, less some that are certain to be dropped: all that are left are
 * sifted whenever finding detours one by one has cost as much as that would.
 */
export class Candidates {
  private readonly detours: Detours;
  private readonly open: OpenEdges;
  private readonly sieve: Sieve;
  private readonly onProgress: WorkOptions['onProgress'];
  private batch: Int32Array = new Int32Array(0);
  private given: number = 0;
  /** The edges that the last batch took and did not put back. */
  private used: number = 0;
  /** The `work` at which to report again. */
  private reportDue: number = 0;
  /** The `workOnSpanned` at which to sift again. */
  private siftDue: number;
  private patience: number = 1;

  /** The edges before the id `first` must be in `detours` already. */
  constructor(detours: Detours, { onProgress }: WorkOptions, first: number = 0) {
    this.detours = detours;
    this.open = new OpenEdges(detours.edges, first);
    this.sieve = new Sieve(detours, this.open, () => this.report());
    this.onProgress = onProgress;
    this.siftDue = first > 0 ? 0 : SIFT_WORK * this.open.size;
  }

  /** The next edge, or -1 after the last. */
  next(): number {
    this.report();
    if (this.detours.workOnSpanned >= this.siftDue) this.sift();
    while (this.given === this.batch.length) {
      if (this.open.size === 0) return -1;
      this.refill();
    }
    return this.batch[this.given++];
  }

  private refill(): void {
    const { detours, open } = this;
    const taken = open.takeLightest(
      Math.max(BATCH_GROWTH * this.used, SMALLEST_BATCH, SMALLEST_SHARE * open.size),
    );
    this.used = taken.length;
    this.batch = open.sorted(taken.subarray(0, detours.glanceAt(taken)));
    this.given = 0;
  }

  private sift(): void {
    const { detours, open } = this;
    this.used -= this.batch.length - this.given;
    open.putBack(this.batch.subarray(this.given));
    this.batch = this.batch.subarray(0, this.given);
    const [work, size] = [detours.work, open.size];
    this.sieve.sift();
    const nextCost = ((detours.work - work) * open.size) / Math.max(size, 1);
    this.patience = open.size > POOR_SIFT * size ? 2 * this.patience : 1;
    this.siftDue = detours.workOnSpanned + this.patience * (nextCost + SIFT_WORK * open.size);
  }

  private report(): void {
    const { work, edges } = this.detours;
    if (work < this.reportDue) return;
    this.reportDue = work + WORK_PER_REPORT;
    const done = edges.size - this.open.size - this.batch.length + this.given;
    this.onProgress?.({ phase: 'greedy', done, total: edges.size });
  }
}
