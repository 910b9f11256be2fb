import picocolors from 'picocolors';
import { withFlags } from './flag-names';
import { clearProgress } from './progress-line';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow';

/** Styled only for a terminal, and not under NO_COLOR. */
export function styled(style: Style, text: string, stream: NodeJS.WriteStream): string {
  const plain = !stream.isTTY || process.env.NO_COLOR || process.env.TERM === 'dumb';
  return picocolors.createColors(!plain)[style](text);
}

export function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  clearProgress();
  stream.write(lines.map((line) => `${line}\n`).join(''));
}

export function printJson(value: unknown): void {
  printLines(process.stdout, [JSON.stringify(value, undefined, 2)]);
}

/** Returns the warnings as they were shown, for the JSON output. */
export function printWarnings(warnings: readonly string[]): string[] {
  const shown = warnings.map(withFlags);
  const label = styled('yellow', 'warning:', process.stderr);
  printLines(
    process.stderr,
    shown.map((warning) => `${label} ${harmless(warning)}`),
  );
  return shown;
}

export function printError(message: string): void {
  const label = styled('red', 'error:', process.stderr);
  printLines(process.stderr, [`${label} ${harmless(withFlags(message))}`]);
}

/** Text such as a file's name, with no character that a terminal would obey. */
export function harmless(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
