import { BulkFilter } from './bulk-filter';
import type { Detours } from './detours';
import type { GreedyEdgesOptions } from './greedy-edges';
import { greedyOrder } from './greedy-order';
import { SLICE_LENGTH } from './in-slices';
import { UndecidedEdges } from './undecided-edges';

// Small batches cost more passes over the undecided edges; large ones sort edges that a filter would
// have dropped. These were chosen on the six workloads at stretch 3.
const SMALLEST_BATCH: number = 1024;
/** A batch is at least this share of the undecided edges, */
const SMALLEST_SHARE: number = 1 / 32;
/** and this many times what was used of the last. */
const BATCH_GROWTH: number = 3;

// Filtering early finds little to drop; filtering late leaves the work to single searches.
/** Besides a filter's expected cost, searches must have cost this for each undecided edge. */
const FILTER_WORK: number = 0.2;
/** After a filter that leaves more than this share, the next waits twice as long. */
const POOR_FILTER: number = 0.75;

// Screening looks for nearby detours before a batch is sorted. By weight the searches jump about the
// graph; by id they tend to stay in one region, and so in the cache.
// These were chosen on `roadmap`, and on the road maps and grids of the suite `scale`.
/** A smaller graph stays in the cache anyway. */
const FEWEST_TO_SCREEN: number = 2 ** 15;
/** In a larger batch, too many edges have a detour only through others of the same batch. */
const SCREENED_PER_VERTEX: number = 0.5;

/** The edges decided between two looks at the work done, besides those that the two-hop table drops. */
const STRIDE: number = 64;
/** A few milliseconds. */
const WORK_PER_REPORT: number = 1 << 18;

/**
 * The edges in greedy's order, less some that are certain to be dropped: all that are left are
 * filtered whenever finding detours one by one has cost as much as that would.
 */
export class Candidates {
  readonly #detours: Detours;
  readonly #undecided: UndecidedEdges;
  readonly #filter: BulkFilter;
  readonly #options: GreedyEdgesOptions;
  #batch: Int32Array = new Int32Array(0);
  #given: number = 0;
  #stride: number = STRIDE;
  /** The edges that the last batch took and did not put back, less the share since dropped in bulk. */
  #used: number = 0;
  /** The `work` at which to report again. */
  #reportDue: number = 0;
  /** The `workOnSpanned` after the last filter, and what the next is expected to cost. */
  #filteredAt: number = 0;
  #filterCost: number = 0;
  #backoff: number = 1;
  #screens: boolean = false;

  /** The `kept` edges must be in `detours` already. */
  constructor(detours: Detours, kept: Int32Array, options: GreedyEdgesOptions) {
    this.#detours = detours;
    this.#undecided = new UndecidedEdges(detours.edges, kept);
    this.#filter = new BulkFilter(detours, this.#undecided, () => this.#report());
    this.#options = options;
  }

  /** Filters before the first batch, for kept edges that may be most of a spanner already. */
  filterFirst(): void {
    this.#filteredAt = -Infinity;
  }

  /** The next few edges, perhaps none; undefined after the last. */
  next(): Int32Array | undefined {
    const detours = this.#detours;
    this.#report();
    // Filtering puts the batch back, and would lose the order of ids that screening relies on.
    const mayFilter = detours.shortcuts && (!this.#screens || this.#given === this.#batch.length);
    if (mayFilter && this.#isFilterDue()) this.#dropSpannedEdges();
    while (this.#given === this.#batch.length) {
      if (this.#undecided.size === 0) return undefined;
      this.#takeBatch();
    }
    const next = this.#batch.subarray(this.#given, this.#given + this.#stride);
    const open = next.subarray(0, detours.dropWithinThreeHops(next));
    this.#given += next.length;
    this.#stride = 2 * open.length < STRIDE ? Math.min(2 * this.#stride, SLICE_LENGTH) : STRIDE;
    return this.#screens ? open : open.subarray(0, this.#filter.nearby.drop(open));
  }

  #takeBatch(): void {
    const detours = this.#detours;
    const undecided = this.#undecided;
    const before = undecided.size;
    this.#filter.dropWithinThreeHops();
    this.#used *= undecided.size / before;
    this.#screens = detours.edges.order >= FEWEST_TO_SCREEN && this.#filter.nearby.pays();
    const largest = this.#screens ? SCREENED_PER_VERTEX * detours.edges.order : Infinity;
    const wanted = Math.min(BATCH_GROWTH * this.#used, largest);
    const taken = undecided.takeLightest(
      Math.max(wanted, SMALLEST_BATCH, SMALLEST_SHARE * undecided.size),
    );
    this.#used = taken.length;
    this.#batch = this.#filter.notWithinThreeHops(taken);
    this.#given = 0;
    if (this.#screens) this.#batch = taken.subarray(0, this.#filter.nearby.drop(this.#batch));
    this.#batch = greedyOrder(detours.edges, this.#batch);
  }

  get #left(): number {
    return this.#undecided.size + this.#batch.length - this.#given;
  }

  #isFilterDue(): boolean {
    const left = this.#left;
    const spent = this.#detours.workOnSpanned - this.#filteredAt;
    return (
      left > SMALLEST_BATCH && spent >= this.#backoff * (this.#filterCost + FILTER_WORK * left)
    );
  }

  #dropSpannedEdges(): void {
    const detours = this.#detours;
    const undecided = this.#undecided;
    this.#used -= this.#batch.length - this.#given;
    undecided.putBack(this.#batch.subarray(this.#given));
    this.#batch = this.#batch.subarray(0, this.#given);
    const [work, size] = [detours.work, undecided.size];
    this.#filter.dropSpannedEdges();
    this.#filterCost = ((detours.work - work) * undecided.size) / Math.max(size, 1);
    this.#backoff = undecided.size > POOR_FILTER * size ? 2 * this.#backoff : 1;
    this.#filteredAt = detours.workOnSpanned;
  }

  #report(): void {
    const { work, edges } = this.#detours;
    if (work < this.#reportDue) return;
    this.#reportDue = work + WORK_PER_REPORT;
    const { onProgress, phase = 'greedy' } = this.#options;
    onProgress?.({ phase, done: edges.size - this.#left, total: edges.size });
  }
}
