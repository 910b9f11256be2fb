import { parsedString } from '../text/json-string';
import type { Vertices } from './draft';
import { KeyTable } from './key-table';
import { counted, type Reading } from './reading';

/** Opens the comments that list the ids of a graph that had to be renumbered. */
export const ID_LIST_TITLE: string = 'Vertex numbers and the ids that they stand for:';

/** Reads such a list back: after its title, one comment such as `3 = "Oslo"` for each vertex. */
export class ListedIds {
  readonly #reading: Reading;
  #keys: KeyTable | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  get isPresent(): boolean {
    return this.#keys !== undefined;
  }

  /** Takes any comment line, with its one-character mark. */
  readComment(line: string): void {
    const comment = line.trim().slice(1).trim();
    if (comment === ID_LIST_TITLE) this.#keys = new KeyTable(this.#reading);
    const entry = this.#keys && /^(\d+) = (".*")$/s.exec(comment);
    if (!entry) return;
    const key = parsedString(entry[2]);
    if (key === undefined || this.#keys?.vertexOf(key) !== Number(entry[1]) - 1) {
      throw this.#reading.error(
        'The list of vertex ids is damaged here. Mend it, or remove it to use the numbers.',
      );
    }
  }

  vertices(order: number): Vertices {
    if (!this.#keys) return { size: order, keyOf: numberOf };
    if (this.#keys.size === order) return this.#keys;
    throw this.#reading.error(
      `The comments list ${counted(this.#keys.size, 'id')} for ${counted(order, 'vertex')}. ` +
        'Mend the list, or remove it to use the numbers.',
    );
  }
}

function numberOf(vertex: number): string {
  return String(vertex + 1);
}
