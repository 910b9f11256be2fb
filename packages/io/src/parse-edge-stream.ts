import { detectFormat } from './detect-format';
import type { ReadFormat } from './format-names';
import { checkParseOptions, type ParseOptions } from './read-options';
import { DIRECTED_WARNING, Draft } from './reading/draft';
import { Reading } from './reading/reading';
import { EdgeRows } from './tables/edge-rows';
import { splitterFor } from './tables/splitters';
import type { Source } from './text/bytes';
import { openInput } from './text/input';
import { LineScanner } from './text/lines';

/** Some edges in file order, with loops and repeats. The next batch overwrites its arrays. */
export interface EdgeBatch {
  readonly count: number;
  /** Vertices are numbered in order of first appearance. */
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  /** Undefined in every batch of an unweighted file, and in no other. */
  readonly weights: Float64Array | undefined;
  /** The number of vertices seen so far. */
  readonly order: number;
}

/** Iterate it once. The properties are set from the first batch on, and `warnings` at the end. */
export interface EdgeStream extends AsyncIterable<EdgeBatch> {
  readonly format: ReadFormat;
  readonly weightFrom: string | null;
  readonly warnings: string[];
  keyOf(vertex: number): string;
}

/** Reads an edge list, CSV or TSV in one pass, and holds on to nothing but the vertices' ids. */
export function parseEdgeStream(source: Source, options: ParseOptions = {}): EdgeStream {
  checkParseOptions(options);
  const reading = new Reading(options);
  const draft = new Draft(reading);
  let rows: EdgeRows;

  function* takeBatch(): Generator<EdgeBatch> {
    const { records } = draft;
    const { count } = records;
    if (count === 0) return;
    rows.checkForTimestamps();
    yield {
      count,
      sources: records.sources.subarray(0, count),
      targets: records.targets.subarray(0, count),
      weights: stream.weightFrom === null ? undefined : records.allWeights().subarray(0, count),
      order: rows.keys.size,
    };
    records.count = 0;
  }

  async function* batches(): AsyncGenerator<EdgeBatch> {
    const input = await openInput(source, reading);
    try {
      const { format, sample } = await detectFormat(input.head, reading);
      if (!sample || format === 'matrix') {
        throw reading.error(
          `Only an edge list, CSV or TSV can be streamed, and this file is ${format}. ` +
            'Leave out `stream`, or convert the file.',
          'UNSUPPORTED_INPUT',
        );
      }
      rows = new EdgeRows(sample, await splitterFor(sample.separator, reading), draft, true);
      Object.assign(stream, { format, weightFrom: draft.weights.from });
      const scanner = new LineScanner(reading, (row) => rows.read(row));
      for await (const chunk of input) {
        scanner.push(chunk);
        yield* takeBatch();
      }
      scanner.end();
      rows.end();
      draft.weights.settle();
      if (draft.direction === 'directed') reading.warn(DIRECTED_WARNING);
      yield* takeBatch();
    } finally {
      await input.close();
    }
  }

  const stream: EdgeStream = {
    format: 'edgelist',
    weightFrom: null,
    warnings: reading.warnings,
    keyOf: (vertex) => rows.keys.keyOf(vertex),
    [Symbol.asyncIterator]: batches,
  };
  return stream;
}
