import { MAX_TEXT } from '../limits';
import type { Reading } from '../reading/reading';
import type { Source } from './bytes';
import { textOf } from './decode';

/** The start of a file, from which its format and layout are worked out. */
export interface Head {
  readonly text: string;
  /** Whether this is the whole file. If not, its last line may be cut. */
  readonly isWhole: boolean;
}

/** A file's text. Iterating gives all of it, the head included, once. */
export interface Input extends AsyncIterable<string> {
  readonly head: Head;
  /** Lets go of the source. */
  close(): Promise<unknown>;
}

export const HEAD_LENGTH: number = 2 ** 17;

/** Reads the head, which is the same however the source is cut into chunks. */
export async function openInput(source: Source, reading: Reading): Promise<Input> {
  const chunks = textOf(source, reading);
  let text = '';
  let head: Head;
  for (let length = HEAD_LENGTH; ; length *= 4) {
    while (text.length <= length) {
      const { done, value } = await chunks.next();
      if (done) break;
      text = text === '' ? value.replace(/^\ufeff+/, '') : text + value;
    }
    head = { text: text.slice(0, length), isWhole: text.length <= length };
    if (head.isWhole || length >= MAX_TEXT || showsEnough(head.text)) break;
  }
  return {
    head,
    close: () => chunks.return(),
    async *[Symbol.asyncIterator](): AsyncGenerator<string> {
      yield text;
      yield* chunks;
    },
  };
}

/** Long comments or long rows call for a longer head. */
function showsEnough(text: string): boolean {
  if (/^\s*\{\s*"/.test(text)) return true;
  if (/^\s*<[?!g]/.test(text)) return /<(\w{1,99}:)?(graphml|gexf|html)/i.test(text);
  const record = /^[ \t]*[^\s#%]/gm;
  for (let count = 0; count < 6; count++) if (!record.test(text)) return false;
  return true;
}
