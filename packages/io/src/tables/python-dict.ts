import { numberIn, numberOrText } from '../text/numbers';
import type { Row } from '../text/row';

const CONSTANTS: Readonly<Record<string, unknown>> = { True: true, False: false, None: undefined };

/**
 * The attributes that NetworkX writes after an edge, such as `{'weight': 2, 'kind': 'road'}`.
 * A nested value stays text. Undefined if the text is no such dictionary.
 */
function parsePythonDict(text: string): Map<string, unknown> | undefined {
  const entries = new Map<string, unknown>();
  let [depth, start] = [0, 1];
  let name: string | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "'" || character === '"') {
      while (++at < text.length && text[at] !== character) if (text[at] === '\\') at++;
    } else if ('{[('.includes(character)) depth++;
    else if (depth > 1) depth -= '}])'.includes(character) ? 1 : 0;
    else if (':,}'.includes(character)) {
      const part = text.slice(start, at).trim();
      start = at + 1;
      if (character === ':') name = String(valueOf(part));
      else if (name !== undefined) entries.set(name, valueOf(part));
      else if (part !== '') return undefined;
      if (character !== ':') name = undefined;
      if (character === '}') return /^\s*([#%]|$)/.test(text.slice(start)) ? entries : undefined;
    }
  }
  return undefined;
}

function valueOf(literal: string): unknown {
  if (Object.hasOwn(CONSTANTS, literal)) return CONSTANTS[literal];
  const quoted = /^u?(['"])(.*)\1$/.exec(literal);
  return quoted ? quoted[2].replace(/\\(['"\\])/g, '$1') : numberOrText(literal);
}

/** The dictionary that follows a line's two ids. A line without one has no attributes. */
export function dictionaryIn(line: string): Map<string, unknown> | undefined {
  const start = line.search(/\s\{/);
  return start < 0 ? new Map() : parsePythonDict(line.slice(start + 1));
}

/** The weight in the usual line, `a b {'weight': 2}`, which needs no parsing. NaN for any other. */
export function loneWeightIn(row: Row): number {
  const isUsual = row.count === 4 && row.has(2, "{'weight':") && row.text[row.ends[3] - 1] === '}';
  return isUsual ? numberIn(row.text, row.starts[3], row.ends[3] - 1) : NaN;
}
