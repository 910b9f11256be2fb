import { detectFormat } from './detect-format';
import type { ReadFormat, TableFormat } from './format-names';
import { readDimacs } from './formats/dimacs';
import { readDot } from './formats/dot/read-dot';
import { readGml } from './formats/gml/read-gml';
import { readJson } from './formats/json/read-json';
import { readMatrix } from './formats/matrix';
import { readMatrixMarket } from './formats/matrix-market';
import { readMetis } from './formats/metis';
import { readPajek } from './formats/pajek/read-pajek';
import { readStp } from './formats/stp';
import { readTable } from './formats/table';
import { readTsplib } from './formats/tsplib/read-tsplib';
import { checkParseOptions, type ParseOptions } from './read-options';
import type { GraphFile } from './reading/draft';
import { Reading } from './reading/reading';
import type { Source } from './text/bytes';
import { type Input, openInput } from './text/input';

type Reader = (input: Input, reading: Reading) => Promise<GraphFile>;

/** The formats that are not tables. The XML parser is loaded only for a file that needs it. */
const READERS: Readonly<Record<Exclude<ReadFormat, TableFormat>, Reader>> = {
  dimacs: readDimacs,
  mtx: readMatrixMarket,
  metis: readMetis,
  stp: readStp,
  tsplib: readTsplib,
  pajek: readPajek,
  gml: readGml,
  dot: readDot,
  'node-link': readJson,
  graphology: readJson,
  graphml: async (input, reading) =>
    (await import('./formats/xml/read-graphml')).readGraphml(input, reading),
  gexf: async (input, reading) =>
    (await import('./formats/xml/read-gexf')).readGexf(input, reading),
};

/** Reads a graph in any of `READ_FORMATS`, gzipped or not. */
export async function parseGraph(source: Source, options: ParseOptions = {}): Promise<GraphFile> {
  checkParseOptions(options);
  const reading = new Reading(options);
  const input = await openInput(source, reading);
  try {
    const { format, sample } = await detectFormat(input.head, reading);
    if (sample && format !== 'matrix') return await readTable(input, reading, sample);
    refuseTableOptions(format, reading);
    if (sample) return await readMatrix(input, reading, sample);
    return await READERS[format](input, reading);
  } finally {
    await input.close();
  }
}

function refuseTableOptions(format: ReadFormat, reading: Reading): void {
  for (const option of ['sourceColumn', 'targetColumn', 'header'] as const) {
    if (reading.options[option] === undefined || (option === 'header' && format === 'matrix'))
      continue;
    throw reading.error(
      `\`${option}\` is for tables of edges, and this file is ${format}. Leave it out.`,
      'INVALID_OPTION',
    );
  }
}
