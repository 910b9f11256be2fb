import { checkOptionNames, quote, SpannerError } from '@graph-spanners/core';
import { checkFormat, READ_FORMATS, type ReadFormat } from './format-names';

/** Each option overrides one of the reader's guesses. Columns are numbered from 1. */
export interface ReadOptions {
  readonly format?: ReadFormat | undefined;
  /** The column or attribute that holds each edge's length. */
  readonly weight?: string | number | undefined;
  /** Ignore any weights, so that distances count hops. */
  readonly unweighted?: boolean | undefined;
  /** Drop the edges that have no weight, or give them this one. */
  readonly missingWeight?: 'skip' | number | undefined;
  readonly sourceColumn?: string | number | undefined;
  readonly targetColumn?: string | number | undefined;
  /** Whether a table's first row names its columns. */
  readonly header?: boolean | undefined;
}

export interface ParseOptions extends ReadOptions {
  /** The file's name. Messages start with it, and its extension breaks ties between formats. */
  readonly name?: string | undefined;
}

const COLUMN: string = 'a name, or a column number from 1';

export function checkParseOptions(options: ParseOptions): void {
  checkOptionNames('The reader', options, [
    'format',
    'weight',
    'unweighted',
    'missingWeight',
    'sourceColumn',
    'targetColumn',
    'header',
    'name',
  ]);
  const check = (
    name: keyof ParseOptions,
    fits: (value: unknown) => boolean,
    wanted: string,
  ): void => {
    if (options[name] === undefined || fits(options[name])) return;
    throw new SpannerError(
      'INVALID_OPTION',
      `\`${name}\` is ${quote(options[name])}. Give ${wanted}.`,
    );
  };
  if (options.format !== undefined) checkFormat(options.format, READ_FORMATS);
  check('weight', isColumn, COLUMN);
  check('sourceColumn', isColumn, COLUMN);
  check('targetColumn', isColumn, COLUMN);
  check('unweighted', (value) => typeof value === 'boolean', 'true or false');
  check('header', (value) => typeof value === 'boolean', 'true or false');
  check('name', (value) => typeof value === 'string', 'a string');
  check(
    'missingWeight',
    (value) => value === 'skip' || (Number.isFinite(value) && (value as number) >= 0),
    "'skip', or a length of at least 0",
  );
  if (options.unweighted && options.weight !== undefined) {
    throw new SpannerError('INVALID_OPTION', 'Both `weight` and `unweighted` are given. Keep one.');
  }
}

function isColumn(value: unknown): boolean {
  return typeof value === 'string'
    ? value !== ''
    : Number.isInteger(value) && (value as number) > 0;
}
