import { type Graph, quote, SpannerError } from '@graph-spanners/core';
import { accessSync, constants, fstatSync, type Stats, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { writeFormatFor, writeGraph } from '../files/write-graph';
import type { OutputFlags } from './flags';
import { clearProgress } from './progress-line';

type Paths = readonly (string | undefined)[];

/** Refuses, before any work is done, outputs that could not be written or would destroy an input. */
export function checkOutputs(
  flags: OutputFlags & { readonly report?: string },
  inputs: Paths,
): void {
  const { output, report, to, json } = flags;
  if (report === '-' || (json && output === '-')) {
    const flag = report === '-' ? '--report' : 'With --json, -o';
    throw new SpannerError(
      'INVALID_OPTION',
      `${flag} cannot be standard output. Give it a file's name.`,
    );
  }
  if (output !== undefined && report !== undefined && resolve(output) === resolve(report)) {
    throw new SpannerError(
      'INVALID_OPTION',
      '-o and --report name the same file. Give each its own.',
    );
  }
  writeFormatFor(output ?? '-', to);
  for (const path of [output, report])
    if (path !== undefined && path !== '-') checkOutput(path, inputs);
}

function checkOutput(path: string, inputs: Paths): void {
  const refuse = (cause: string): never => {
    throw new SpannerError('FILE_ACCESS', `Cannot write ${quote(path)}: ${cause}`);
  };
  const existing = statsOf(path);
  if (path === '' || existing?.isDirectory()) refuse("it is a folder. Give a file's name.");
  if (existing?.isFile()) {
    const same = (other?: Stats): boolean =>
      other?.ino === existing.ino && other.dev === existing.dev;
    if (inputs.some((input) => input !== undefined && same(statsOf(input)))) {
      refuse('it is an input, which is never replaced. Choose another name.');
    }
  }
  if (existing) return;
  if (!statsOf(dirname(path))?.isDirectory()) refuse('its folder does not exist. Create it first.');
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch {
    refuse('its folder is not writable. Choose another.');
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return path === '-' ? fstatSync(0) : statSync(path);
  } catch {
    return undefined;
  }
}

/** Where `build` sends its graph: nowhere, if that would flood a terminal or spoil the JSON. */
export function destinationOf({ output, json }: OutputFlags): string | undefined {
  return output ?? (json || process.stdout.isTTY ? undefined : '-');
}

/** Returns the warnings. */
export async function writeResult(
  graph: Graph,
  destination: string | undefined,
  { to }: OutputFlags,
): Promise<readonly string[]> {
  clearProgress();
  return destination === undefined
    ? []
    : (await writeGraph(destination, graph, { format: to })).warnings;
}
