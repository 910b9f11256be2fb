/** Stands for a figure that could not be measured. */
export const ABSENT: string = '–';

/** Prints a Markdown table under its caption, each row as soon as it is ready. */
export async function printTable(
  caption: string,
  columns: readonly string[],
  rows: Iterable<readonly string[]> | AsyncIterable<readonly string[]>,
): Promise<void> {
  const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);
  console.log(`${caption}\n`);
  printRow(columns);
  printRow(columns.map((_, at) => (at === 0 ? '---' : '--:')));
  for await (const row of rows) printRow(row);
  console.log();
}

const hinted: Set<string> = new Set();

/** Says once, on standard error, why something was skipped. */
export function hint(message: string): void {
  if (!hinted.has(message)) console.error(message);
  hinted.add(message);
}

export function count(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function duration(ms: number): string {
  if (ms >= 10_000) return `${(ms / 1000).toFixed(1)} s`;
  return `${ms < 10 ? ms.toFixed(1) : count(ms)} ms`;
}

export function megabytes(value: number): string {
  return `${count(value)} MB`;
}

export function ratio(value: number): string {
  return `${value >= 100 ? count(value) : value.toFixed(value >= 10 ? 1 : 2)}×`;
}
