import {
  extensionOf,
  formatOfName,
  isTable,
  type ReadFormat,
  type TableFormat,
} from './format-names';
import { METIS_COMMENT, metisVerdict } from './formats/metis-shape';
import { formatOfTable } from './formats/table';
import type { Reading } from './reading/reading';
import { sampleTable } from './tables/choose-separator';
import { COLUMNS_COMMENT } from './tables/header';
import { matrixVerdict } from './tables/matrix-shape';
import { isKonect } from './tables/preamble';
import type { Sample } from './tables/sample';
import type { Head } from './text/input';

/** A format, and for a table or a matrix the sample of its rows. */
export type Detected =
  | { readonly format: TableFormat; readonly sample: Sample }
  | { readonly format: Announced; readonly sample?: undefined };

type Announced = Exclude<ReadFormat, TableFormat>;

/** Something that people take for a graph file, and that a table's reader could misread. */
interface Foreign {
  readonly foreign: string;
}

const EXPORT: string = 'Export it as GraphML or an edge list.';
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^<(!doctype html|html[\s>])/i, 'a web page. Download the raw file.'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Fetch its content with git lfs pull.'],
  [/^nodedef>/i, `in GDF, which cannot be read. ${EXPORT}`],
  [/^dl[\s,]+(n\w*\s*=|n\s+\d+\s*,?\s*format)/i, `in UCINET's DL, which cannot be read. ${EXPORT}`],
  [/^(LEDA\.GRAPH|\(tlp\s|\*node data)/i, `in a format that cannot be read. ${EXPORT}`],
  [/^<(\?xml|!--|NUMBER OF )/, `neither GraphML nor GEXF. ${EXPORT}`],
  [/^(\w+:( +\w+)* *[\r\n]+){2}/, `a list of neighbours, which cannot be read. ${EXPORT}`],
  [
    /^\w+ +(<?--?>|--) +\w+( +[\d.]+)?[ ;]*([\r\n]|$)/,
    'a list of arrows. Leave them out, or put graph { } around it to make it DOT.',
  ],
  [
    /^\([^()\n]*, [^()\n]*\) \(/,
    'a list of tuples, whose spaces hide where an id ends. Put tabs between the ids.',
  ],
];
const FOREIGN_EXTENSIONS: readonly string[] = ['adjlist', 'tgf', 'lgl', 'sif', 'g6', 's6'];

/** Each is tried on the text from the first line that is neither blank nor a comment. */
const SIGNATURES: readonly (readonly [RegExp, Announced])[] = [
  [/^(\{\s*("[^"\n]*"\s*:|\}\s*$)|\[\s*(\{\s*"|\[|\]\s*$))/, 'node-link'],
  [/^\*(network|vertices|partition|vector)(\s|$)/i, 'pajek'],
  [/^(33D32945\s+STP|SECTION\s+(Comments?|Graph)\s*[\r\n])/i, 'stp'],
  [/^((Creator|Version)[ \t][^\r\n]*\s+){0,4}graph\s*\[/i, 'gml'],
  [
    /^(strict\s+)?(di)?graph(\s*"[^"]*"(\s*\+\s*"[^"]*"){0,9}|\s+[^\s{"]+)?\s*((\/\/|#)[^\n]*\n\s*|\/\*[^*]*\*\/\s*)?\{(?!')/i,
    'dot',
  ],
];
const TSPLIB_KEY: RegExp = /^(NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_TYPE)\s*:/i;
const TSPLIB_SECTION: RegExp = /^[ \t]*(DIMENSION[ \t]*:|NODE_COORD_SECTION)/im;

/** The format that a file announces at its start. */
export function formatBySignature({ text: whole }: Head): Announced | Foreign | undefined {
  const text = whole.trimStart();
  if (/^%+\s*MatrixMarket\s/i.test(text)) return 'mtx';
  if (text.startsWith(METIS_COMMENT) && /^\s*[\r\n]/.test(text.slice(METIS_COMMENT.length, 99)))
    return 'metis';
  if (text.startsWith('<')) {
    const [, root] = /<(?:\w+:)?(graphml|gexf)[\s>/]/.exec(text) ?? [];
    if (root && !FOREIGN[0][0].test(text)) return root as Announced;
  }
  const body = after(text, /\s+|(#|%|\/\/)[^\r\n]*|\/\*[^]*?\*\//y);
  const found = SIGNATURES.find(([pattern]) => pattern.test(body))?.[1];
  if (found) return found;
  if (TSPLIB_KEY.test(body) && TSPLIB_SECTION.test(body)) return 'tsplib';
  if (isDimacs(after(text, /\s+|[c#%][^\r\n]*/iy))) return 'dimacs';
  const foreign = FOREIGN.find(([pattern]) => pattern.test(body))?.[1];
  return foreign === undefined ? undefined : { foreign };
}

/** A problem line, or else arcs that have lost theirs. */
function isDimacs(body: string): boolean {
  return /^(p[ \t]+[a-z]\w*([ \t]+\w+[ \t]+\w+)?[ \t]+\d+[ \t]+\d+|p[ \t]+ocr\s|p[ \t]+(sp|edge|col)[ \t]+\S+[ \t]+\S|(a \d+ \d+ \d+\s+){2})/i.test(
    body,
  );
}

function after(text: string, skipped: RegExp): string {
  let at = 0;
  while (skipped.test(text)) at = skipped.lastIndex;
  return text.slice(at);
}

/** The content decides, and the extension breaks ties. */
export async function detectFormat(head: Head, reading: Reading): Promise<Detected> {
  const { format } = reading.options;
  if (format !== undefined) {
    if (!isTable(format)) return { format };
    const sample = await sampleTable(head, reading);
    return { format: format === 'matrix' ? format : formatOfTable(sample.separator), sample };
  }
  const isMarked = COLUMNS_COMMENT.test(/^# ([^\r\n]*)/.exec(head.text)?.[1] ?? '');
  const announced = isMarked ? undefined : (formatBySignature(head) ?? formatByName(head, reading));
  if (typeof announced === 'object')
    throw reading.error(`The file is ${announced.foreign}`, 'UNSUPPORTED_INPUT');
  if (announced !== undefined) return { format: announced };

  const sample = await sampleTable(head, reading);
  const table = { format: formatOfTable(sample.separator), sample };
  const { sourceColumn, targetColumn, weight } = reading.options;
  if (
    isMarked ||
    isKonect(sample.comments) ||
    (sourceColumn ?? targetColumn ?? weight) !== undefined
  )
    return table;
  const metis =
    sample.separator === ' ' && reading.options.header === undefined ? metisVerdict(head) : 'other';
  const matrix = matrixVerdict(sample);
  if (metis === 'metis') return { format: 'metis' };
  if (matrix === 'matrix') return { format: 'matrix', sample };
  if (metis !== 'either' && matrix !== 'either') return table;
  if (formatOfName(reading.name) === 'edgelist' && extensionOf(reading.name) !== 'txt')
    return table;
  const other = metis === 'either' ? 'metis' : 'matrix';
  throw reading.error(
    `The file is valid both as ${other} and as ${table.format}. ` +
      `Give \`format: '${other}'\` or \`format: '${table.format}'\`.`,
    'AMBIGUOUS_FILE',
  );
}

/** For a file with no signature: its extension's format, unless it plainly is a table. */
function formatByName(head: Head, reading: Reading): Announced | Foreign | undefined {
  const extension = extensionOf(reading.name);
  if (FOREIGN_EXTENSIONS.includes(extension)) {
    return { foreign: `named .${extension}, a format that cannot be read. ${EXPORT}` };
  }
  const named = formatOfName(reading.name);
  if (named && !isTable(named) && head.text.trim() === '')
    return { foreign: 'empty. Export it again.' };
  const body = after(head.text, /\s+|[#%][^\r\n]*/y);
  if (
    named === 'metis' &&
    metisVerdict(head) !== 'other' &&
    !/^(#|%\s*(a?sym|bip)\b)/.test(head.text)
  )
    return named;
  if (named === 'mtx' && /^(\d+)[ \t]+\1[ \t]+\d+\s/.test(body)) return named;
  if (
    named === 'dimacs' &&
    /^([cp](\s|$)|[ae]\s+\d+\s+\d)/i.test(body) &&
    !/^c \S+( [\d.e+-]+)?\s*[\r\n]+[^cp]/.test(body)
  )
    return named;
  if (named === 'pajek' && /^\*\w/m.test(body)) return named;
  if (named === 'node-link' && /^[{[]/.test(body)) return named;
  if (named === 'tsplib' && /_SECTION/i.test(body)) return named;
  if (named === 'stp' && /^SECTION/im.test(body)) return named;
  if (named === 'gml' && /\bgraph\s*\[/i.test(body)) return named;
  if (named === 'dot' && /graph[^{]{0,999}\{/i.test(body)) return named;
  return undefined;
}
