import { MAX_ORDER, quote, settingsOf, SpannerError } from '@graph-spanners/core';
import { Candidates } from './candidates';
import { Detours } from './detours';
import type { EdgeList } from './edge-list';
import { greedyConstruction, type GreedyOptions } from './greedy';
import { enlarged } from './growing-rows';
import { PairIndex } from './pair-index';

const FIRST_ROOM: number = 1024;
const BATCH: number = 2 ** 20;

/**
 * A spanner of edges that are seen once. They wait in a batch of about a million, and greedy then
 * adds what the edges kept so far do not span. The stretch holds for any order. Memory follows the
 * vertices and the kept edges, and a stream that fits one batch gets greedy's own result.
 */
export class StreamingGreedy {
  private readonly stretch: number;
  private readonly options: GreedyOptions;
  /** The first `kept` edges are the spanner, and the rest, up to `size`, are waiting. */
  private sources: Int32Array = new Int32Array(FIRST_ROOM);
  private targets: Int32Array = new Int32Array(FIRST_ROOM);
  private weights: Float64Array = new Float64Array(FIRST_ROOM);
  private kept: number = 0;
  private size: number = 0;
  private order: number = 0;

  /** `onProgress` follows each batch by itself. If it throws, the batch goes on waiting. */
  constructor(options: Pick<GreedyOptions, 'stretch' | 'onProgress'> = {}) {
    this.stretch = settingsOf(greedyConstruction, options).stretch;
    this.options = options;
  }

  /** Offers an edge between two vertex indices. A loop is ignored; of repeats, the lightest counts. */
  add(source: number, target: number, weight: number = 1): void {
    checkEdge(source, target, weight);
    if (source === target) return;
    if (this.size === this.sources.length) this.makeRoom();
    this.order = Math.max(this.order, source + 1, target + 1);
    this.sources[this.size] = source;
    this.targets[this.size] = target;
    // Adding 0 turns -0 into 0, so that weights sort by their bits.
    this.weights[this.size++] = weight + 0;
  }

  /** The spanner of all that was added, in order of arrival. More edges may follow. */
  toArrays(): { sources: Int32Array; targets: Int32Array; weights: Float64Array } {
    this.decideBatch();
    const { sources, targets, weights, kept } = this;
    return {
      sources: sources.slice(0, kept),
      targets: targets.slice(0, kept),
      weights: weights.slice(0, kept),
    };
  }

  private makeRoom(): void {
    if (this.size - this.kept >= this.batchSize()) this.decideBatch();
    const wanted = this.kept + this.batchSize();
    if (wanted <= this.sources.length) return;
    const length = Math.min(4 * this.sources.length, wanted + (this.kept >> 1));
    this.sources = enlarged(this.sources, length);
    this.targets = enlarged(this.targets, length);
    this.weights = enlarged(this.weights, length);
  }

  /** A batch pays for indexing the vertices and the kept edges anew, so it is no smaller. */
  private batchSize(): number {
    return Math.max(BATCH, this.kept, this.order);
  }

  private decideBatch(): void {
    if (this.size === this.kept) return;
    this.lowerRepeatedEdges();
    const detours = new Detours(this.edgeList(), this.stretch, this.kept);
    const candidates = new Candidates(detours, this.options, this.kept);

    const needed: number[] = [];
    for (let edge = candidates.next(); edge >= 0; edge = candidates.next()) {
      if (detours.spans(edge)) continue;
      detours.add(edge);
      needed.push(edge);
    }
    for (const edge of Int32Array.from(needed).sort()) {
      this.sources[this.kept] = this.sources[edge];
      this.targets[this.kept] = this.targets[edge];
      this.weights[this.kept++] = this.weights[edge];
    }
    this.size = this.kept;
  }

  /** A kept edge takes the weight of a lighter repeat, which it then spans. */
  private lowerRepeatedEdges(): void {
    const { sources, targets, weights, kept, size } = this;
    const heaviest = weights.subarray(0, kept).reduce((most, weight) => Math.max(most, weight), 0);
    const index = new PairIndex(sources, targets, kept);
    for (let edge = kept; edge < size; edge++) {
      if (weights[edge] >= heaviest) continue;
      const earlier = index.find(sources[edge], targets[edge]);
      if (earlier >= 0 && weights[edge] < weights[earlier]) weights[earlier] = weights[edge];
    }
  }

  private edgeList(): EdgeList {
    const { order, size, sources, targets, weights } = this;
    const degrees = new Int32Array(order);
    let [minWeight, maxWeight] = [Infinity, 0];
    for (let edge = 0; edge < size; edge++) {
      degrees[sources[edge]]++;
      degrees[targets[edge]]++;
      if (weights[edge] < minWeight) minWeight = weights[edge];
      if (weights[edge] > maxWeight) maxWeight = weights[edge];
    }
    return { order, size, sources, targets, weights, degrees, minWeight, maxWeight, repeats: true };
  }
}

function checkEdge(source: number, target: number, weight: number): void {
  if (source >>> 0 !== source || target >>> 0 !== target || (source | target) >>> 0 >= MAX_ORDER) {
    throw new SpannerError(
      'INVALID_GRAPH',
      `An edge joins ${quote(source)} and ${quote(target)}. ` +
        `Use vertex indices from 0 to ${MAX_ORDER - 1}.`,
    );
  }
  if (!Number.isFinite(weight) || weight < 0) {
    throw new SpannerError(
      'INVALID_WEIGHT',
      `The edge from ${source} to ${target} has the weight ${quote(weight)}. ` +
        'A weight is a length: give a finite number that is not negative.',
    );
  }
}
