import { nearestName, quote, SpannerError } from '@graph-spanners/core';

/** Its type follows from the entries. */
export const WRITE_FORMATS = [
  'edgelist',
  'csv',
  'tsv',
  'dimacs',
  'mtx',
  'metis',
  'pajek',
  'gml',
  'graphml',
  'gexf',
  'dot',
  'node-link',
  'graphology',
] as const;

export type WriteFormat = (typeof WRITE_FORMATS)[number];
export type ReadFormat = WriteFormat | 'matrix' | 'stp' | 'tsplib';

/** The formats whose layout is worked out from a sample of their rows. */
export type TableFormat = 'edgelist' | 'csv' | 'tsv' | 'matrix';

export function isTable(format: ReadFormat): format is TableFormat {
  return ['edgelist', 'csv', 'tsv', 'matrix'].includes(format);
}

export const READ_FORMATS: readonly ReadFormat[] = [...WRITE_FORMATS, 'matrix', 'stp', 'tsplib'];

const BY_EXTENSION: Readonly<Record<string, ReadFormat>> = {
  txt: 'edgelist',
  edges: 'edgelist',
  edgelist: 'edgelist',
  el: 'edgelist',
  ncol: 'edgelist',
  csv: 'csv',
  tsv: 'tsv',
  tab: 'tsv',
  gr: 'dimacs',
  col: 'dimacs',
  clq: 'dimacs',
  dimacs: 'dimacs',
  mtx: 'mtx',
  graph: 'metis',
  metis: 'metis',
  stp: 'stp',
  tsp: 'tsplib',
  atsp: 'tsplib',
  net: 'pajek',
  paj: 'pajek',
  pajek: 'pajek',
  gml: 'gml',
  graphml: 'graphml',
  gexf: 'gexf',
  dot: 'dot',
  gv: 'dot',
  json: 'node-link',
};

/** In lower case, without the dot, and looking past `.gz`. Empty if there is none. */
export function extensionOf(name: string): string {
  return /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
}

/** The format that a file's extension stands for, if any. */
export function formatOfName(name: string): ReadFormat | undefined {
  const extension = extensionOf(name);
  return Object.hasOwn(BY_EXTENSION, extension) ? BY_EXTENSION[extension] : undefined;
}

/** Refuses a format that is not among `known`, with the nearest that is. */
export function checkFormat<Format extends ReadFormat>(
  format: unknown,
  known: readonly Format[],
): Format {
  if (known.includes(format as Format)) return format as Format;
  const choices = `Choose from ${known.join(', ')}.`;
  if (READ_FORMATS.includes(format as ReadFormat)) {
    throw new SpannerError('INVALID_OPTION', `${format} can be read but not written. ${choices}`);
  }
  const nearest = formatOfName(`.${String(format)}`) ?? nearestName(String(format), known);
  const remedy = known.includes(nearest as Format) ? `Did you mean ${nearest}?` : choices;
  throw new SpannerError('INVALID_OPTION', `There is no format ${quote(format)}. ${remedy}`);
}

/**
 * The format in which to write a file: `format` if given, else its extension's. A name with no
 * extension gets an edge list.
 */
export function writeFormatFor(name: string, format?: string): WriteFormat {
  const chosen = format ?? (extensionOf(name) === '' ? 'edgelist' : formatOfName(name));
  if (chosen !== undefined) return checkFormat(chosen, WRITE_FORMATS);
  throw new SpannerError(
    'INVALID_OPTION',
    `The extension of ${quote(name)} stands for no format. ` +
      'Use .txt, .csv, .tsv, .gr, .mtx, .graph, .net, .gml, .graphml, .gexf, .dot or .json, ' +
      'or name the format to write.',
  );
}
