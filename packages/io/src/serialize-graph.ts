import { Graph, quote, SpannerError } from '@graph-spanners/core';
import { checkFormat, WRITE_FORMATS, type WriteFormat } from './format-names';
import { writeCsv } from './formats/csv-writer';
import { writeDimacs } from './formats/dimacs';
import { writeDot } from './formats/dot/write-dot';
import { writeEdgeList } from './formats/edge-list-writer';
import { writeGml } from './formats/gml/write-gml';
import { writeGraphology, writeNodeLink } from './formats/json/write-json';
import { writeMatrixMarket } from './formats/matrix-market';
import { writeMetis } from './formats/metis';
import { writePajek } from './formats/pajek/write-pajek';
import { writeGexf } from './formats/xml/write-gexf';
import { writeGraphml } from './formats/xml/write-graphml';
import { inChunks } from './writing/chunks';
import { type Writer, Writing } from './writing/writing';

export interface SerializedGraph {
  /** The file's text, made as it is iterated, once. */
  readonly chunks: Iterable<string>;
  /** What the format cannot hold. */
  readonly warnings: string[];
}

const WRITERS: Readonly<Record<WriteFormat, Writer>> = {
  edgelist: writeEdgeList,
  csv: writeCsv,
  tsv: writeCsv,
  dimacs: writeDimacs,
  mtx: writeMatrixMarket,
  metis: writeMetis,
  pajek: writePajek,
  gml: writeGml,
  graphml: writeGraphml,
  gexf: writeGexf,
  dot: writeDot,
  'node-link': writeNodeLink,
  graphology: writeGraphology,
};

/** Writes a graph so that it reads back the same. What cannot be written exactly is refused at once. */
export function serializeGraph(graph: Graph, format: WriteFormat): SerializedGraph {
  if (!((graph as unknown) instanceof Graph)) {
    throw new SpannerError(
      'INVALID_GRAPH',
      `The graph to write is ${quote(graph)}. Give a Graph, such as a result's graph.`,
    );
  }
  const writing = new Writing(graph, checkFormat(format, WRITE_FORMATS));
  return { chunks: inChunks(WRITERS[format](writing)), warnings: writing.warnings };
}
