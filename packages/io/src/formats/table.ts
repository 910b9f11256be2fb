import type { TableFormat } from '../format-names';
import { Draft, type GraphFile } from '../reading/draft';
import type { Reading } from '../reading/reading';
import { plainName } from '../reading/weight-names';
import { EdgeRows } from '../tables/edge-rows';
import type { Sample } from '../tables/sample';
import { type Separator, splitterFor } from '../tables/splitters';
import type { Input } from '../text/input';
import { forEachLine } from '../text/lines';

export function formatOfTable(separator: Separator): TableFormat {
  if (separator === ' ') return 'edgelist';
  return separator === '\t' ? 'tsv' : 'csv';
}

/** Reads an edge list, CSV or TSV. */
export async function readTable(
  input: Input,
  reading: Reading,
  sample: Sample,
): Promise<GraphFile> {
  const draft = new Draft(reading);
  const rows = new EdgeRows(sample, await splitterFor(sample.separator, reading), draft, false);
  await forEachLine(input, reading, (row) => rows.read(row));
  rows.end();

  for (const name of rows.layout.attributes.keys()) {
    const cells = draft.edgeColumns.column(name);
    // Gephi marks each edge's direction in a column.
    if (plainName(name) === 'type' && cells.some((cell) => /^directed$/i.test(String(cell))))
      draft.direction = 'directed';
  }
  draft.edgeColumns.makeNumeric();
  return draft.finish(formatOfTable(sample.separator), rows.keys);
}
