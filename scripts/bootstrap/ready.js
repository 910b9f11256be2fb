import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exclusively } from './lock.js';
import { ROOT, runQuietly } from './run.js';

const STAMPS = join(ROOT, 'node_modules', '.cache', 'bootstrap');
const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const KERNEL_SOURCES = 'packages/shortest-paths/src/greedy/kernel';
export const KERNEL_CODE = `${KERNEL_SOURCES}-code.ts`;

/** Each stage needs those before it. */
const STAGES = [
  {
    name: 'installed',
    doing: 'Installing dependencies',
    command: `npx --yes ${packageManager} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`,
    inputs: () => ['pnpm-lock.yaml'],
    outputs: () => [],
  },
  {
    name: 'compiled',
    doing: "Compiling greedy's kernel",
    command: 'tsx scripts/compile-kernel.ts',
    inputs: () => [
      'pnpm-lock.yaml',
      'scripts/compile-kernel.ts',
      ...readdirSync(join(ROOT, KERNEL_SOURCES)).map((name) => join(KERNEL_SOURCES, name)),
    ],
    outputs: () => [KERNEL_CODE],
  },
  {
    name: 'bundled',
    doing: 'Building',
    command: 'turbo run bundle --output-logs=errors-only',
    inputs: sources,
    outputs: () => inEachPackage('dist/index.js'),
  },
  {
    name: 'typed',
    doing: 'Building the type declarations',
    command: 'turbo run types --output-logs=errors-only',
    inputs: sources,
    outputs: () => inEachPackage('dist/index.d.ts'),
  },
];

/**
 * Brings the checkout to a stage, doing only what is out of date. Needs nothing but Node.
 * @param {string} goal One of installed, compiled, bundled and typed.
 */
export async function ready(goal) {
  const last = STAGES.findIndex(({ name }) => name === goal);
  if (last < 0) throw new Error(`There is no stage named ${goal}.`);
  for (const { name, doing, command, inputs, outputs } of STAGES.slice(0, last + 1)) {
    const stamp = join(STAMPS, name);
    const state = fingerprint(inputs());
    const isCurrent = () =>
      existsSync(stamp) &&
      readFileSync(stamp, 'utf8') === state &&
      outputs().every((file) => existsSync(join(ROOT, file)));
    if (isCurrent()) continue;
    await exclusively(() => {
      if (isCurrent()) return;
      runQuietly(doing, command);
      mkdirSync(STAMPS, { recursive: true });
      writeFileSync(stamp, state);
    });
  }
}

/** The published packages' folders, relative to the checkout. */
export function packageFolders() {
  return ['packages', 'apps']
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(join(ROOT, folder, 'package.json')));
}

/** @param {string} file */
function inEachPackage(file) {
  return packageFolders().map((folder) => join(folder, file));
}

function sources() {
  const inPackages = packageFolders().flatMap((folder) => [
    join(folder, 'package.json'),
    ...readdirSync(join(ROOT, folder))
      .filter((name) => name.startsWith('tsup.'))
      .map((name) => join(folder, name)),
    ...readdirSync(join(ROOT, folder, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((name) => /(?<!\.test)\.\w+$/.test(name))
      .map((name) => join(folder, 'src', name)),
  ]);
  return ['pnpm-lock.yaml', 'tsconfig.base.json', 'tsup.config.ts', ...inPackages];
}

/** @param {string[]} files */
function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) {
    const { size, mtimeMs } = statSync(join(ROOT, file));
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest('hex');
}
