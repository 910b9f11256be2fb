import { plainName, weightNamesIn } from '../reading/weight-names';
import { EMPTY_ID, FORMULA } from '../tables/splitters';
import { isNumber } from '../text/numbers';
import { isPresent, textOf } from '../writing/values';
import type { Column, Writing } from '../writing/writing';

/** Writes CSV or TSV, always with a header. */
export function writeCsv(writing: Writing): Iterable<string> {
  const { size, sources, targets } = writing.graph;
  const separator = writing.format === 'tsv' ? '\t' : ',';
  writing.refuseIds(/\0|\p{Cs}/u, 'is not valid text');
  writing.refuseIds(new RegExp(`^${EMPTY_ID}$`), 'is the mark of an empty id');
  writing.dropAttributes(writing.vertexColumns, []);
  writing.dropIsolatedVertices();
  const columns = columnsOf(writing);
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

/** The weights stay in the column that they came from, if a reader would choose it again. */
function columnsOf(writing: Writing): Column[] {
  const { edgeColumns, needsWeights, graph } = writing;
  const [best] = weightNamesIn(edgeColumns.map(([name]) => name));
  const reserved = ['source', 'target', ''];
  if (
    !needsWeights ||
    edgeColumns.some((column) => column[0] === best && writing.holdsWeights(column))
  ) {
    return writing.renamed(edgeColumns, reserved);
  }
  const clashes = edgeColumns.map(([name]) => name).filter((name) => plainName(name) === 'weight');
  return [
    ['weight', graph.weights],
    ...writing.edgeColumnsBeside('weight', [...reserved, ...clashes]),
  ];
}

function cell(text: string): string {
  const isFormula = FORMULA.test(text) && !(text[0] === '-' && isNumber(text));
  const guarded = isFormula ? `'${text}` : text.replaceAll('\0', '\ufffd');
  return /["\t\n\r,;|]|^[\s\p{Cc}]|[\s\p{Cc}]$/u.test(guarded)
    ? `"${guarded.replaceAll('"', '""')}"`
    : guarded;
}
