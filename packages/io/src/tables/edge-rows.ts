import { quote } from '@graph-spanners/core';
import type { Draft } from '../reading/draft';
import { KeyTable } from '../reading/key-table';
import { counted, type Reading } from '../reading/reading';
import { plainName, weightNamesIn } from '../reading/weight-names';
import { SKIP } from '../reading/weights';
import { Row } from '../text/row';
import { CountLine } from './count-line';
import { DecimalMark } from './decimal-mark';
import { findHeader, type Header } from './header';
import { type Layout, layoutOf } from './layout';
import { type Preamble, preambleOf } from './preamble';
import { dictionaryIn, loneWeightIn } from './python-dict';
import { cellsOf, type Sample } from './sample';
import { EMPTY_ID, type Splitter } from './splitters';

/** Unix time passed this in 1973, and few lengths do. */
const EARLIEST_TIMESTAMP: number = 1e8;

export function isTimestamp(value: number): boolean {
  return value >= EARLIEST_TIMESTAMP && Number.isInteger(value);
}

/** Turns the lines of an edge list, CSV or TSV file into records, for a whole graph or a stream. */
export class EdgeRows {
  readonly keys: KeyTable;
  readonly layout: Layout;
  readonly #draft: Draft;
  readonly #reading: Reading;
  readonly #splitter: Splitter;
  readonly #isSpaced: boolean;
  readonly #isStream: boolean;
  readonly #preamble: Preamble;
  readonly #header: Header;
  readonly #decimalMark: DecimalMark;
  readonly #attributes: readonly (readonly [values: unknown[], column: number])[];
  #countLine: CountLine | undefined;
  #seen: number = 0;
  #hasOnlyTimestamps: boolean;

  /** A stream keeps no attributes, and may be one part of a file. */
  constructor(sample: Sample, splitter: Splitter, draft: Draft, isStream: boolean) {
    const { reading } = draft;
    this.#preamble = preambleOf(sample.comments);
    let header = findHeader(sample, reading);
    const mayHaveCounts =
      !header.names &&
      reading.options.header === undefined &&
      this.#preamble.declared === undefined &&
      !this.#preamble.isBipartite;
    this.#countLine = mayHaveCounts ? CountLine.among(header.rows, sample.isWhole) : undefined;
    if (this.#countLine)
      header = { ...header, rows: header.rows.slice(1), lastLine: this.#countLine.row.line };

    this.keys = new KeyTable(reading);
    this.layout = layoutOf(sample, header, reading);
    this.#draft = draft;
    this.#reading = reading;
    this.#splitter = splitter;
    this.#isSpaced = sample.separator === ' ';
    this.#isStream = isStream;
    this.#header = header;
    this.#decimalMark = new DecimalMark(
      reading,
      sample.separator,
      cellsOf(header.rows, this.layout.weight),
    );
    this.#attributes = [...(isStream ? [] : this.layout.attributes)].flatMap(([name, column]) => {
      const values = draft.edgeColumns.column(name);
      // A length that is given for a missing weight does not belong in the file's own column.
      if (column !== this.layout.weight || typeof reading.options.missingWeight === 'number')
        return [[values, column] as const];
      draft.weightAttribute = name;
      return [];
    });
    this.#hasOnlyTimestamps = this.layout.isWeightGuessed;
    draft.weights.from = this.layout.weightFrom;
    if (this.#preamble.isDirected) draft.direction = 'directed';
  }

  read(row: Row): void {
    if (this.#reading.line <= this.#header.lastLine) return;
    if (this.#header.row && this.#repeatsHeader(row, this.#header.row.text)) return;
    const line = this.layout.hasDictionaries ? row.line : '';
    if (this.#splitter.split(row)) this.#readFields(row, line);
  }

  /** Refuses a guessed weight column whose values so far all look like Unix times. */
  checkForTimestamps(): void {
    if (!this.#hasOnlyTimestamps || this.#draft.records.count === 0) return;
    throw this.#reading.error(
      'Column 3 looks like timestamps, not lengths. Give `unweighted` to ignore it, or `weight: 3` to use it.',
      'AMBIGUOUS_FILE',
      this.#header.rows[0]?.line,
    );
  }

  end(): void {
    const reading = this.#reading;
    this.#splitter.end();
    const countLine = this.#countLine;
    this.#countLine = undefined;
    if (countLine?.isEdge(reading)) {
      const row = new Row();
      row.setFields(countLine.row.fields);
      reading.line = countLine.row.line;
      this.#readFields(row, '');
    }
    this.checkForTimestamps();
    const { declared, described } = this.#preamble;
    if (declared !== undefined && !this.#isStream) reading.checkCount(declared, this.#seen, 'edge');
    const promised = declared ?? described ?? 0;
    if (this.#seen < promised) {
      reading.warn(
        `The file may be cut short: a comment speaks of ${counted(promised, 'edge')} and it has ${counted(this.#seen)}.`,
      );
    }
  }

  /** Joining files repeats their header. */
  #repeatsHeader(row: Row, header: string): boolean {
    if (row.end - row.start !== header.length || !row.text.startsWith(header, row.start))
      return false;
    this.#reading.warn('Skipped the rows that repeat the header.');
    return true;
  }

  #readFields(row: Row, line: string): void {
    if (!this.#isSpaced) {
      while (row.count > 0 && row.starts[row.count - 1] === row.ends[row.count - 1]) row.count--;
    }
    if (row.count === 0) return;
    const { source, target, width, hasDictionaries } = this.layout;
    if (row.count > width || row.count <= source || row.count <= target) this.#checkWidth(row);
    this.#seen++;
    this.#countLine?.see(row.wholeNumber(0), row.wholeNumber(1));
    const weight = hasDictionaries ? this.#readDictionary(row, line) : this.#weightIn(row);
    if (weight === SKIP) return;

    const { records } = this.#draft;
    for (let at = 0; at < this.#attributes.length; at++) {
      const [values, column] = this.#attributes[at];
      const last = values[values.length - 1];
      if (column >= row.count || row.has(column, '')) values.push(undefined);
      else if (column === this.layout.weight) values.push(weight);
      // A column often repeats itself, and then one string serves.
      else
        values.push(typeof last === 'string' && row.has(column, last) ? last : row.field(column));
    }
    records.add(this.#vertexIn(row, source, 'L'), this.#vertexIn(row, target, 'R'), weight);
  }

  #checkWidth(row: Row): void {
    const { width } = this.layout;
    if (
      row.count > width &&
      this.#reading.options.unweighted &&
      !this.#header.names &&
      row.count === 3
    )
      return;
    const fields = quote(row.fields().join(this.#isSpaced ? ' ' : ', '));
    if (row.count <= width)
      throw this.#reading.error(`The row ${fields} lacks an endpoint. Give both, or remove it.`);
    throw this.#reading.error(
      `The row ${fields} has ${row.count} fields, where those above have ${width}. ` +
        `Give each row the same columns, and put an id that has ${this.#isSpaced ? 'a space' : 'the separator'} in double quotes.`,
    );
  }

  #vertexIn(row: Row, column: number, side: string): number {
    if (this.#preamble.isBipartite) return this.keys.vertexOf(side + row.field(column));
    const start = row.starts[column];
    const end = row.ends[column];
    if (!this.#isSpaced) {
      if (start === end)
        throw this.#reading.error(
          `Column ${column + 1} is empty, so the row lacks an endpoint. Give both, or remove it.`,
        );
      if (row.has(column, EMPTY_ID)) return this.keys.vertexOf('');
    }
    return this.keys.vertexOf(row.text, start, end);
  }

  #weightIn(row: Row): number {
    const column = this.layout.weight;
    if (column < 0) return 1;
    let weight = this.#decimalMark.plainNumber(row, column);
    if (!(weight >= 0 && weight < Infinity)) {
      const cell = row.field(column);
      const number = this.#decimalMark.read(cell);
      weight = this.#draft.weights.of(number === Infinity ? cell : number);
    }
    if (this.#hasOnlyTimestamps && weight !== SKIP) this.#hasOnlyTimestamps = isTimestamp(weight);
    return weight;
  }

  #readDictionary(row: Row, line: string): number {
    const lone = this.layout.weightFrom === 'weight' ? loneWeightIn(row) : NaN;
    if (lone >= 0) return this.#draft.weights.of(lone);
    const entries =
      row.count === 2
        ? new Map()
        : row.field(2)[0] === '{' && dictionaryIn(line.replace(/^\s*\S+\s+\S/, ''));
    if (!entries)
      throw this.#reading.error(
        `The line ${quote(line)} is not two ids and a dictionary, as the others are. Correct it.`,
      );
    const { weightFrom } = this.layout;
    if (
      weightFrom === null &&
      entries.size > 0 &&
      !this.#reading.options.unweighted &&
      weightNamesIn([...entries.keys()]).length > 0
    ) {
      throw this.#reading.error(
        'This edge has a weight, but the first ones have none. Give all a weight, or count hops with `unweighted`.',
        'MISSING_WEIGHT',
      );
    }
    const weight = weightFrom === null ? 1 : this.#draft.weights.of(entries.get(weightFrom));
    if (weightFrom !== null && plainName(weightFrom) === 'weight') entries.delete(weightFrom);
    if (weight !== SKIP && !this.#isStream)
      this.#draft.edgeColumns.setAll(this.#draft.records.count, entries);
    return weight;
  }
}
