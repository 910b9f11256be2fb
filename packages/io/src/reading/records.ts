import { MAX_RECORDS } from '../limits';
import { grown } from './grown';
import type { Reading } from './reading';

/** The edges as the file lists them, loops and repeats included. */
export class Records {
  count: number = 0;
  sources: Int32Array = new Int32Array(1024);
  targets: Int32Array = new Int32Array(1024);
  /** Undefined until an edge weighs something other than 1, which spares memory. */
  weights: Float64Array | undefined;
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  add(source: number, target: number, weight: number): void {
    if (this.count === this.sources.length) this.#grow();
    this.sources[this.count] = source;
    this.targets[this.count] = target;
    if (this.weights) this.weights[this.count] = weight;
    else if (weight !== 1) this.allWeights()[this.count] = weight;
    this.count++;
  }

  /** Makes room at once, while there is no record yet. */
  reserve(count: number): void {
    if (count <= this.sources.length) return;
    [this.sources, this.targets] = [new Int32Array(count), new Int32Array(count)];
  }

  allWeights(): Float64Array {
    return (this.weights ??= new Float64Array(this.sources.length).fill(1, 0, this.count));
  }

  #grow(): void {
    if (this.count >= MAX_RECORDS) throw tooManyEdges(this.#reading);
    this.sources = grown(this.sources).subarray(0, MAX_RECORDS);
    this.targets = grown(this.targets).subarray(0, MAX_RECORDS);
    this.weights &&= grown(this.weights);
  }
}

export function tooManyEdges(reading: Reading): Error {
  return reading.overLimit(
    'The number of edges',
    MAX_RECORDS,
    'Thin it as an edge list with `stream`.',
  );
}
