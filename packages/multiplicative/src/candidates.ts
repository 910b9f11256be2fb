import type { WorkOptions } from '@graph-spanners/core';
import type { Detours } from './detours';
import { OpenEdges } from './open-edges';
import { Sieve } from './sieve';

const SMALLEST_BATCH: number = 1024;
/** Taking a batch reads every open edge, so a batch is at least this share of them. */
const SMALLEST_SHARE: number = 1 / 48;
/** A batch should cost about this much work for each edge that it leaves open. */
const BATCH_WORK: number = 2;
const WORK_PER_REPORT: number = 1 << 18;

/**
 * The edges in greedy's order, less some that are certain to be dropped. They come in batches, and
 * between two the rest are sifted, once finding detours one by one has cost as much as that would.
 */
export class Candidates {
  private readonly detours: Detours;
  private readonly open: OpenEdges;
  private readonly sieve: Sieve;
  private readonly onProgress: WorkOptions['onProgress'];
  private batch: Int32Array = new Int32Array(0);
  private given: number = 0;
  /** The work that had been done when the batch began, and at which the next report is due. */
  private batchBegan: number = 0;
  private reportDue: number = 0;
  /** The `workOnSpanned` at which to sift again. */
  private siftDue: number;

  /** The edges before the id `first` must be in `detours` already. */
  constructor(detours: Detours, { onProgress }: WorkOptions, first: number = 0) {
    this.detours = detours;
    this.open = new OpenEdges(detours.edges, first);
    this.sieve = new Sieve(detours, this.open, () => this.report());
    this.onProgress = onProgress;
    this.siftDue = first > 0 ? 0 : this.open.size / 2;
  }

  /** The next edge, or -1 after the last. */
  next(): number {
    this.report();
    if (this.given === this.batch.length && !this.refill()) return -1;
    return this.batch[this.given++];
  }

  private refill(): boolean {
    const { detours, open, given } = this;
    if (open.size === 0) return false;
    const workPerEdge = (detours.work - this.batchBegan) / given;
    if (detours.workOnSpanned >= this.siftDue) this.sift();
    if (open.size === 0) return false;

    const wanted =
      given === 0
        ? detours.edges.order
        : Math.min(4 * given, (BATCH_WORK * open.size) / workPerEdge);
    this.batch = open.takeLightest(Math.max(wanted, SMALLEST_BATCH, SMALLEST_SHARE * open.size));
    this.given = 0;
    this.batchBegan = detours.work;
    return true;
  }

  private sift(): void {
    const { detours, open } = this;
    const [work, size] = [detours.work, open.size];
    this.sieve.sift();
    const nextCost = ((detours.work - work) * open.size) / size;
    this.siftDue = detours.workOnSpanned + nextCost + open.size / 2;
  }

  private report(): void {
    const { work, edges } = this.detours;
    if (work < this.reportDue) return;
    this.reportDue = work + WORK_PER_REPORT;
    const done = edges.size - this.open.size - this.batch.length + this.given;
    this.onProgress?.({ phase: 'greedy', done, total: edges.size });
  }
}
