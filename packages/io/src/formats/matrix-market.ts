import { quote } from '@graph-spanners/core';
import type { GraphFile } from '../reading/draft';
import { NumberedGraph } from '../reading/numbered-graph';
import { counted, type Reading } from '../reading/reading';
import type { Input } from '../text/input';
import { forEachLine } from '../text/lines';
import { Row } from '../text/row';
import type { Writing } from '../writing/writing';

interface Banner {
  readonly isDense: boolean;
  readonly isSymmetric: boolean;
  /** Undefined when the file has no banner to say so. */
  readonly hasValues: boolean | undefined;
}

const NO_BANNER: Banner = { isDense: false, isSymmetric: true, hasValues: undefined };

/** Reads a square matrix: each stored entry is an edge, and in an array each that is not zero. */
export async function readMatrixMarket(input: Input, reading: Reading): Promise<GraphFile> {
  const graph = new NumberedGraph(reading, 'value');
  let banner = NO_BANNER;
  let commentedSize: Row | undefined;
  let [declared, entries, zeros] = [0, 0, 0];
  let [nextRow, nextColumn] = [0, 0];

  const readComment = (line: string): void => {
    const size = /^%+\s*(\d+)\s+\1\s+(\d+)$/.exec(line);
    if (/^%+\s*MatrixMarket\s/i.test(line) && banner === NO_BANNER)
      banner = bannerOf(line, reading);
    else if (size) (commentedSize = new Row()).setFields([size[1], size[1], size[2]]);
    else graph.ids.readComment(line);
  };

  const readSize = (row: Row): void => {
    graph.declareOrder(row, 0);
    const { order } = graph;
    if (row.count !== (banner.isDense ? 2 : 3)) {
      throw reading.error(
        `The size line is missing: ${quote(row.line)} stands in its place. Add it, or give \`format: 'edgelist'\`.`,
      );
    }
    if (graph.countIn(row, 1, 'columns') !== order) {
      throw reading.error(
        `The matrix has ${counted(order, 'row')} and ${counted(row.wholeNumber(1), 'column')}. A graph needs a square one.`,
        'UNSUPPORTED_INPUT',
      );
    }
    declared = banner.isDense
      ? order * (banner.isSymmetric ? (order + 1) / 2 : order)
      : graph.declaredSize(row, 2);
    if (banner.hasValues) graph.expectWeights();
    if (!banner.isSymmetric) graph.direction = 'arcs';
  };

  const readEntry = (row: Row): void => {
    if (row.count > 3)
      throw reading.error('An entry has a row, a column and at most one value. Correct the line.');
    if (row.count === 3 && banner.hasValues === false) {
      reading.warn(
        "The banner says pattern, so the entries' values were ignored. To use them, change it to real.",
      );
    }
    graph.addFrom(
      row,
      graph.vertexIn(row, 0),
      graph.vertexIn(row, 1),
      banner.hasValues === false ? 3 : 2,
    );
    entries++;
  };

  // An array runs down each column, from the diagonal if it is symmetric.
  const readCell = (row: Row, index: number): void => {
    if (entries++ === declared)
      throw reading.error('The array has more values than its size allows. Correct the size line.');
    if (row.number(index) !== 0) graph.addFrom(row, nextRow, nextColumn, index);
    else if (nextRow !== nextColumn) zeros++;
    if (++nextRow < graph.order) return;
    nextColumn++;
    nextRow = banner.isSymmetric ? nextColumn : 0;
  };

  await forEachLine(input, reading, (row) => {
    row.splitAtSpaces();
    if (row.count === 0) return graph.order < 0 ? readComment(row.line.trim()) : undefined;
    if (graph.order < 0) {
      const isSizeLine =
        row.count === 3 &&
        row.field(0) === row.field(1) &&
        (banner.hasValues === false || row.field(0) === commentedSize?.field(0));
      if (!commentedSize || isSizeLine || banner.isDense) return readSize(row);
      readSize(commentedSize);
    }
    if (!banner.isDense) return readEntry(row);
    for (let index = 0; index < row.count; index++) readCell(row, index);
  });

  if (graph.order < 0 && commentedSize && !banner.isDense) readSize(commentedSize);
  if (graph.order < 0) throw reading.cutShort('it has no size line');
  reading.checkCount(declared, entries, 'entry');
  if (zeros > 0) reading.warn(`Read ${counted(zeros, 'zero cell')} as no edge.`);
  return graph.finishAs('mtx');
}

function bannerOf(line: string, reading: Reading): Banner {
  const [object, layout, field, symmetry = 'general'] = line
    .toLowerCase()
    .split(/\s+/)
    .slice(/^%+\s/.test(line) ? 2 : 1);
  const isKnown =
    object === 'matrix' &&
    /^(coordinate|array)$/.test(layout) &&
    /^(pattern|(unsigned-)?integer|real|double)$/.test(field) &&
    /^(general|symmetric|unsymmetric|asymmetric)$/.test(symmetry);
  if (isKnown)
    return {
      isDense: layout === 'array',
      isSymmetric: symmetry === 'symmetric',
      hasValues: field !== 'pattern',
    };
  throw reading.error(
    `${quote(line)} is no matrix of lengths. Give a pattern, integer or real matrix that is symmetric or general.`,
    'UNSUPPORTED_INPUT',
  );
}

/** Writes the lower triangle, as the format asks of a symmetric matrix. */
export function writeMatrixMarket(writing: Writing): Iterable<string> {
  const { order, size, sources, targets, weights, weighted } = writing.graph;
  writing.dropAttributes(writing.vertexColumns, writing.edgeColumns);
  const { numbers, comments } = writing.numbering('%');
  return (function* (): Generator<string> {
    yield `%%MatrixMarket matrix coordinate ${weighted ? 'real' : 'pattern'} symmetric\n`;
    yield* comments;
    yield `${order} ${order} ${size}\n`;
    for (let edge = 0; edge < size; edge++) {
      const ends = [numbers[sources[edge]], numbers[targets[edge]]];
      yield `${Math.max(...ends)} ${Math.min(...ends)}${weighted ? ` ${weights[edge]}` : ''}\n`;
    }
  })();
}
