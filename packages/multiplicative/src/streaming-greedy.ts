import { DEFAULT_STRETCH, withRounding } from '@graph-spanners/core';
import { BoundedSearch } from '@graph-spanners/shortest-paths';
import { enlarged, GrowingRows } from './growing-rows';

export class StreamingGreedy {
  private readonly stretch: number;
  private readonly rows: GrowingRows = new GrowingRows(0);
  private readonly search: BoundedSearch = new BoundedSearch(this.rows);
  private sources: Int32Array = new Int32Array(0);
  private targets: Int32Array = new Int32Array(0);
  private weights: Float64Array = new Float64Array(0);
  private size: number = 0;

  constructor({ stretch = DEFAULT_STRETCH }: { readonly stretch?: number } = {}) {
    this.stretch = stretch;
  }

  add(source: number, target: number, weight: number): boolean {
    this.rows.reserve(Math.max(source, target) + 1);
    const limit = withRounding(this.stretch * weight);
    if (this.search.lengthWithin(source, target, limit) <= limit) return false;
    this.rows.link(source, target, weight);
    const edge = this.size++;
    if (edge === this.sources.length) {
      this.sources = enlarged(this.sources, this.size);
      this.targets = enlarged(this.targets, this.size);
      this.weights = enlarged(this.weights, this.size);
    }
    this.sources[edge] = source;
    this.targets[edge] = target;
    this.weights[edge] = weight;
    return true;
  }

  toArrays(): { sources: Int32Array; targets: Int32Array; weights: Float64Array } {
    const { sources, targets, weights, size } = this;
    return {
      sources: sources.slice(0, size),
      targets: targets.slice(0, size),
      weights: weights.slice(0, size),
    };
  }
}
