import { MAX_ATTRIBUTES } from '../limits';
import { numberIn } from '../text/numbers';
import type { Reading } from './reading';

const COORDINATES: readonly string[] = ['x', 'y', 'z', 'lat', 'lon'];

/** The attributes of the vertices, or of the edge records, as they are read. */
export class Columns {
  readonly byName: Map<string, unknown[]> = new Map();
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  column(name: string): unknown[] {
    let column = this.byName.get(name);
    if (!column) {
      if (this.byName.size >= MAX_ATTRIBUTES) {
        throw this.#reading.overLimit('The number of attribute names', MAX_ATTRIBUTES);
      }
      this.byName.set(name, (column = []));
    }
    return column;
  }

  set(name: string, row: number, value: unknown): void {
    if (value !== undefined) this.column(name)[row] = value;
  }

  setAll(row: number, values: Iterable<readonly [string, unknown]>): void {
    for (const [name, value] of values) this.set(name, row, value);
  }

  /** Sets x, y and z from those of the values that are numbers, unless the row has its own. */
  setPosition(row: number, position: readonly unknown[]): void {
    position.slice(0, 3).forEach((value, axis) => {
      const number = typeof value === 'string' ? numberIn(value) : value;
      if (Number.isFinite(number)) this.column(COORDINATES[axis])[row] ??= number;
    });
  }

  /** Some tools, such as OSMnx, write every attribute as text. */
  makeCoordinatesNumeric(): void {
    for (const name of COORDINATES) {
      const numbers = this.byName
        .get(name)
        ?.map((value) => (typeof value === 'string' ? numberIn(value) : value));
      if (numbers?.every(Number.isFinite)) this.byName.set(name, numbers);
    }
  }
}
