import { isNumeric } from '../tables/decimal-mark';
import { EMPTY_ID, FORMULA } from '../tables/splitters';
import { isNumber } from '../text/numbers';
import { isPresent, textOf } from '../writing/values';
import type { Writing } from '../writing/writing';

/** Writes CSV or TSV, always with a header. */
export function writeCsv(writing: Writing): Iterable<string> {
  const { size, sources, targets } = writing.graph;
  const separator = writing.format === 'tsv' ? '\t' : ',';
  writing.refuseIds(/\0|\p{Cs}/u, 'is not valid text');
  writing.refuseIds(new RegExp(`^${EMPTY_ID}$`), 'is the mark of an empty id');
  writing.dropAttributes(writing.vertexColumns, []);
  writing.dropIsolatedVertices();
  // With a number in third place, the header could be an edge.
  const first = writing.needsWeights ? '' : (writing.edgeColumns[0]?.[0] ?? '');
  const columns = writing.edgeColumnsWithWeight([
    'source',
    'target',
    '',
    ...[first].filter(isNumeric),
  ]);
  writing.noteNestedValues(columns);
  // In quotes, the id "source" cannot make a row that repeats the header.
  const ids = writing.ids.map((id) => (id === 'source' ? `"${id}"` : cell(id || EMPTY_ID)));

  return (function* (): Generator<string> {
    yield `${['source', 'target', ...columns.map(([name]) => cell(name))].join(separator)}\n`;
    for (let edge = 0; edge < size; edge++) {
      let line = ids[sources[edge]] + separator + ids[targets[edge]];
      for (const [, values] of columns) {
        const value = values[edge];
        line +=
          separator +
          (typeof value === 'number' ? value : isPresent(value) ? cell(textOf(value)) : '');
      }
      yield `${line}\n`;
    }
  })();
}

function cell(text: string): string {
  const isFormula = FORMULA.test(text) && !(text[0] === '-' && isNumber(text));
  const guarded = isFormula ? `'${text}` : text.replaceAll('\0', '\ufffd');
  return /["\t\n\r,;|]|^[\s\p{Cc}]|[\s\p{Cc}]$/u.test(guarded)
    ? `"${guarded.replaceAll('"', '""')}"`
    : guarded;
}
