import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { settings } from './harness/settings';
import type { Suite } from './harness/suite';
import { suites } from './suites/index';

const USAGE: string = [
  'Usage: npm run bench -- [SUITE...] [--seed N] [--runs N]',
  '',
  ...suites.map(({ name, summary }) => `  ${name.padEnd(14)}${summary}`),
].join('\n');

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} must be a whole number of at least ${least}.`);
}

function suiteNamed(name: string): Suite {
  const suite = suites.find((candidate) => candidate.name === name);
  if (!suite) throw new Error(`There is no suite ${JSON.stringify(name)}.`);
  return suite;
}

/** Applies the flags, and returns the suites to run. */
function readArguments(): readonly Suite[] {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seed: { type: 'string' }, runs: { type: 'string' }, help: { type: 'boolean' } },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  if (values.seed !== undefined) settings.seed = wholeNumber('seed', values.seed, 0);
  if (values.runs !== undefined) settings.runs = wholeNumber('runs', values.runs, 1);
  return positionals.length > 0 ? positionals.map(suiteNamed) : suites;
}

let chosen: readonly Suite[];
try {
  chosen = readArguments();
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exit(2);
}

console.log(
  `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores, ` +
    `${Math.round(totalmem() / 2 ** 30)} GB, ${type()}, Node ${process.versions.node}; ` +
    `seed ${settings.seed}.\nTimes are cold: each is the median of up to ${settings.runs} fresh ` +
    'processes. Memory is the peak of the whole process.\n',
);
for (const suite of chosen) {
  console.log(`## ${suite.name}\n\n${suite.summary}.\n`);
  try {
    await suite.run();
  } catch (error) {
    console.error(`The suite ${suite.name} failed:`, error);
    process.exitCode = 1;
  }
}
