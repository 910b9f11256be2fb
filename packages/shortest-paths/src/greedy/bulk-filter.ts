import { type Detours, QUESTION_WORK } from './detours';
import { Landmarks } from './landmarks';
import { type NearbyDetours, nearbyDetours } from './nearby-detours';
import { SharedSearches } from './shared-searches';
import { evenSample, type UndecidedEdges } from './undecided-edges';

// These were chosen on the six workloads at stretch 3.
/** More edges in a sample cost more searches, and misjudge fewer stages. */
const SAMPLE_SIZE: number = 48;
/** A smaller sample is enough when its edges are all spanned, or none. */
const GLANCE_SIZE: number = 12;
/** The two-hop table costs a pass, and shortens later ones once it shows this share to be spanned. */
const TWO_HOP_SHARE: number = 0.4;
/** Landmarks cost a pass each, and run once this share of the undecided edges is spanned. */
const CHEAP_STAGE_SHARE: number = 0.25;
/** Shared searches pay in full for each edge that they fail on, and wait for this share. */
const DEAR_STAGE_SHARE: number = 0.85;
/** Reading an undecided edge in a pass, beside an arc in a search. */
const PASS_WORK: number = 0.25;
/** Undecided edges for each vertex: with the 4 of a road map in `scale`, screening is faster than sharing. */
const EDGES_TO_SHARE: number = 6;
/** Shared searches may spend on this share of the edges before they must have paid off. */
const TRIAL_SHARE: number = 0.01;

/** From a sample of the undecided edges: the share that is spanned, and the mean work to find out. */
interface Estimate {
  readonly share: number;
  readonly work: number;
}

/** Drops undecided edges that are spanned already. Each stage runs only while it saves work. */
export class BulkFilter {
  readonly nearby: NearbyDetours;

  readonly #detours: Detours;
  readonly #undecided: UndecidedEdges;
  readonly #landmarks: Landmarks;
  readonly #onWork: () => void;

  /** `onWork` is called whenever `detours.work` has grown. */
  constructor(detours: Detours, undecided: UndecidedEdges, onWork: () => void) {
    this.#detours = detours;
    this.#undecided = undecided;
    this.#landmarks = new Landmarks(detours, undecided);
    this.nearby = nearbyDetours(detours, onWork);
    this.#onWork = onWork;
  }

  /** The cheapest stage, which also runs before each batch is taken. */
  dropWithinThreeHops(): void {
    const undecided = this.#undecided;
    undecided.size = this.notWithinThreeHops(undecided.ids.subarray(0, undecided.size)).length;
  }

  /** The start of `ids`, to which those left have moved; all, if a sample shows few to drop. */
  notWithinThreeHops(ids: Int32Array): Int32Array {
    const detours = this.#detours;
    const sample = evenSample(ids, SAMPLE_SIZE);
    if (detours.dropWithinThreeHops(sample) >= (1 - TWO_HOP_SHARE) * sample.length) return ids;
    this.#countWork(PASS_WORK * ids.length);
    return ids.subarray(0, detours.dropWithinThreeHops(ids));
  }

  dropSpannedEdges(): void {
    const undecided = this.#undecided;
    const { nearby } = this;
    this.dropWithinThreeHops();
    let estimate = this.#estimate();
    if (estimate.share >= CHEAP_STAGE_SHARE && this.#landmarks.canHelp()) {
      this.#useLandmarks(estimate);
      estimate = this.#estimate();
    }
    if (this.#sharingHelps(estimate) && nearby.pays()) {
      undecided.size = nearby.drop(undecided.ids.subarray(0, undecided.size));
      estimate = this.#estimate();
    }
    if (this.#sharingHelps(estimate)) this.#shareSearches(estimate);
  }

  #useLandmarks(estimate: Estimate): void {
    const detours = this.#detours;
    const undecided = this.#undecided;
    const landmarks = this.#landmarks;
    landmarks.rankVertices();
    // The net saving is capped at one landmark's cost, so two poor ones in a row end the stage.
    for (let saving = 0; saving >= 0 && undecided.size > 0;) {
      const before = undecided.size;
      const edgesPerSearch = this.#sharingHelps(estimate) ? before / detours.edges.order : 1;
      const perEdge = QUESTION_WORK + (estimate.work - QUESTION_WORK) / Math.sqrt(edgesPerSearch);
      const work = landmarks.dropThroughNext(perEdge) + PASS_WORK * before;
      saving = Math.min(saving + (before - undecided.size) * perEdge - work, work);
      this.#countWork(work);
    }
  }

  #sharingHelps({ share }: Estimate): boolean {
    return (
      share >= DEAR_STAGE_SHARE && this.#undecided.size > EDGES_TO_SHARE * this.#detours.edges.order
    );
  }

  #shareSearches(estimate: Estimate): void {
    const detours = this.#detours;
    const undecided = this.#undecided;
    const searches = new SharedSearches(detours, undecided);
    const trial = TRIAL_SHARE * undecided.size;
    let work = 0;
    for (let vertex = 0; vertex < detours.edges.order; vertex++) {
      if (work > (trial + searches.found) * estimate.work) break;
      const more = searches.searchFrom(vertex);
      work += more;
      this.#countWork(more);
    }
    searches.finish();
  }

  #estimate(): Estimate {
    const glance = this.#estimateFrom(GLANCE_SIZE);
    return glance.share === 0 || glance.share === 1 ? glance : this.#estimateFrom(SAMPLE_SIZE);
  }

  #estimateFrom(size: number): Estimate {
    const detours = this.#detours;
    const before = detours.workOnSpanned;
    let spanned = 0;
    for (const edge of this.#undecided.sample(size)) {
      if (detours.spans(edge)) spanned++;
      this.#onWork();
    }
    return { share: spanned / size, work: (detours.workOnSpanned - before) / spanned };
  }

  #countWork(work: number): void {
    this.#detours.work += Math.ceil(work);
    this.#onWork();
  }
}
