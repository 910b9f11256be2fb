// Drops undecided edges that are spanned already. Each stage runs only while it saves work.

import type { IdRange } from './id-range';
import type { Kernel } from './start-kernel';
import type { UndecidedEdges } from './undecided-edges';

// These were chosen on the six workloads at stretch 3. Work is counted in arcs read by a search.
/** More edges in a sample cost more searches, and misjudge fewer stages. */
const SAMPLE_SIZE: number = 48;
/** A smaller sample is enough when its edges are all spanned, or none. */
const GLANCE_SIZE: number = 12;
/** The three-hop table costs a pass, and shortens later ones once it shows this share to be spanned. */
const TABLE_SHARE: number = 0.4;

/**
 * Without hubs, a landmark reaches about the square of a search from both ends, and must reach this share of
 * the vertices. That spares large road maps, where a detour stays within a small part.
 */
const LEAST_REACH: number = 1 / 256;
/** They are chosen near a sample of this size. More edges find hubs, but the same ones. */
const LANDMARK_SAMPLE: number = 128;
/** Their searches may cost this share of what the edges' own would. */
const LANDMARK_WORK: number = 1 / 8;
/** Their lengths have 16 bits, which reach the limit for `HORIZON` times the next edge's weight. */
const MOST_UNITS: number = 0xfffe;
const HORIZON: number = 16;

/** Shared searches pay in full for each edge that they fail on, and wait for this share. */
const SHARING_SHARE: number = 0.85;
/** Undecided edges for each vertex: with the 4 of a road map in `scale`, screening batches is faster. */
const EDGES_TO_SHARE: number = 6;
/** A batch is screened if this share of it is spanned, by searches of less than `SHORT_SEARCH`. */
const SCREENING_SHARE: number = 0.4;
const SHORT_SEARCH: number = 100;

/** From a sample of edges: the share that is spanned, and the mean work to find that out. */
interface Estimate {
  readonly share: number;
  readonly work: number;
}

/** The cheapest stage, which also runs before each batch is taken. */
export function dropWithinThreeHops(kernel: Kernel, { rest }: UndecidedEdges): void {
  const { tabulate, dropTabulated } = kernel.loops;
  tabulate(rest.size);
  const dropped = rest.sample(kernel, SAMPLE_SIZE).filter(dropTabulated);
  if (dropped > TABLE_SHARE * SAMPLE_SIZE) rest.filter(dropTabulated);
}

export function dropSpannedEdges(kernel: Kernel, undecided: UndecidedEdges): void {
  const { edges, loops } = kernel;
  const { rest } = undecided;
  const sharingHelps = ({ share }: Estimate): boolean =>
    share >= SHARING_SHARE && rest.size > EDGES_TO_SHARE * edges.order;

  dropWithinThreeHops(kernel, undecided);
  let found = estimate(kernel, rest);
  if (found.work ** 2 >= LEAST_REACH * edges.order) {
    for (let pays = true; pays && rest.size > 0;) {
      const edgesPerSearch = sharingHelps(found) ? rest.size / edges.order : 1;
      pays = tryLandmarks(kernel, undecided, found.work / Math.sqrt(edgesPerSearch));
    }
    found = estimate(kernel, rest);
  }
  if (sharingHelps(found)) {
    loops.groupBySource(rest.start, rest.end);
    rest.filter(loops.screen, found.work);
  }
}

/**
 * Looks for short detours before a batch is sorted. By weight the searches jump about the graph; by id
 * they tend to stay in one region, and so in the cache.
 */
export function screenBatch(kernel: Kernel, batch: IdRange): void {
  const { share, work } = estimate(kernel, batch);
  if (share >= SCREENING_SHARE && work < SHORT_SEARCH) {
    batch.filter(kernel.loops.screen, work);
  }
}

/** Whether one more set of landmarks paid, where an edge's own search would cost `workPerEdge`. */
function tryLandmarks(
  kernel: Kernel,
  { batch, rest }: UndecidedEdges,
  workPerEdge: number,
): boolean {
  const { placeLandmarks, dropThroughLandmarks, work } = kernel.loops;
  const before = work.value;
  const sample = rest.sample(kernel, LANDMARK_SAMPLE);
  const units = unitsFor(kernel, kernel.ids[batch.size > 0 ? batch.start : rest.start]);
  placeLandmarks(sample.start, sample.end, units, LANDMARK_WORK * workPerEdge * rest.size);
  const dropped = batch.filter(dropThroughLandmarks) + rest.filter(dropThroughLandmarks);
  return dropped * workPerEdge > work.value - before;
}

/**
 * The landmarks' units in a length of 1. The least weight is just under a whole number of them, so
 * that with equal or small whole weights, a path that ties with a limit still does.
 */
function unitsFor({ edges, limitFor }: Kernel, next: number): number {
  const horizon = limitFor(Math.min(HORIZON * edges.weights[next], edges.maxWeight));
  const least = edges.minWeight || 1;
  return (2 ** Math.floor(Math.log2((MOST_UNITS * least) / horizon)) / least) * (1 - 2e-15);
}

function estimate(kernel: Kernel, range: IdRange, size: number = GLANCE_SIZE): Estimate {
  const { dropSpanned, workOnSpanned } = kernel.loops;
  const before = workOnSpanned.value;
  const spanned = range.sample(kernel, size).filter(dropSpanned);
  if (size === GLANCE_SIZE && spanned % size > 0) return estimate(kernel, range, SAMPLE_SIZE);
  return { share: spanned / size, work: (workOnSpanned.value - before) / spanned };
}
