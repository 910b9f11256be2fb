import { type Detours, QUESTION_WORK } from './detours';
import { Landmarks } from './landmarks';
import type { OpenEdges } from './open-edges';
import { SharedSearches } from './shared-searches';

const PROBES: number = 48;
/** The share of the open edges that must be spanned for a cheap stage to run, and for the dear one. */
const CHEAP_STAGE_SHARE: number = 0.25;
const DEAR_STAGE_SHARE: number = 0.85;
/** Reading an open edge in a pass, beside an arc in a search. */
const PASS_WORK: number = 0.25;

/** Of a sample of the open edges: the share that is spanned, and the mean work to find out. */
interface Probe {
  readonly share: number;
  readonly work: number;
}

/**
 * Closes, in bulk, open edges that are spanned already. Distances only fall as edges are kept, so
 * greedy would drop each of them at its turn. Each stage runs only while it saves work.
 */
export class Sieve {
  private readonly detours: Detours;
  private readonly open: OpenEdges;
  private readonly onWork: () => void;

  /** `onWork` is called whenever `detours.work` has grown. */
  constructor(detours: Detours, open: OpenEdges, onWork: () => void) {
    this.detours = detours;
    this.open = open;
    this.onWork = onWork;
  }

  sift(): void {
    const { detours, open } = this;
    const sample = open.sample(PROBES);
    if (detours.glanceAt(sample) < (1 - DEAR_STAGE_SHARE) * sample.length) {
      this.charge(open.size);
      open.size = detours.glanceAt(open.ids.subarray(0, open.size));
    }
    let probe = this.probe();
    if (probe.share >= CHEAP_STAGE_SHARE) {
      this.useLandmarks(probe);
      probe = this.probe();
    }
    if (this.sharingHelps(probe)) this.shareSearches(probe);
  }

  private useLandmarks(probe: Probe): void {
    const { detours, open } = this;
    const landmarks = new Landmarks(detours, open);
    // One poor landmark is forgiven after good ones, but their gains are not spent on many.
    for (let credit = 0; credit >= 0 && open.size > 0;) {
      const before = open.size;
      const sharers = this.sharingHelps(probe) ? before / detours.edges.order : 1;
      const worth = QUESTION_WORK + (probe.work - QUESTION_WORK) / Math.sqrt(sharers);
      const work = landmarks.sift() + PASS_WORK * before;
      credit = Math.min(credit + (before - open.size) * worth - work, work);
      this.charge(work);
    }
  }

  private sharingHelps({ share }: Probe): boolean {
    return share >= DEAR_STAGE_SHARE && this.open.size > 2 * this.detours.edges.order;
  }

  private shareSearches(probe: Probe): void {
    const { detours, open } = this;
    const searches = new SharedSearches(detours, open);
    const trial = open.size / 100;
    let work = 0;
    for (let vertex = 0; vertex < detours.edges.order; vertex++) {
      if (work > (trial + searches.found) * probe.work) break;
      const more = searches.searchFrom(vertex);
      work += more;
      this.charge(more);
    }
    searches.finish();
  }

  private probe(): Probe {
    const { detours } = this;
    const before = detours.workOnSpanned;
    let spanned = 0;
    for (const edge of this.open.sample(PROBES)) {
      if (detours.spans(edge)) spanned++;
      this.onWork();
    }
    return { share: spanned / PROBES, work: (detours.workOnSpanned - before) / spanned };
  }

  private charge(work: number): void {
    this.detours.work += Math.ceil(work);
    this.onWork();
  }
}
