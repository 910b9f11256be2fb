import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { benchPath, cachePath } from './cache';
import { runNode } from './node-process';
import { medianRun } from './statistics';

/** What a measured function returns: its time, and any other JSON data. */
export interface Timing {
  readonly ms: number;
}

/** Times `work`, and adds `ms` to the figures that it returns. */
export async function timed<Figures extends object>(
  work: () => Figures | Promise<Figures>,
): Promise<Figures & Timing> {
  const start = performance.now();
  const figures = await work();
  return { ...figures, ms: performance.now() - start };
}

/**
 * Calls `task` in fresh processes, and returns the median run with its peak memory. The task must
 * be exported under its own name from the module at `moduleUrl`; its arguments travel as JSON.
 */
export async function measure<Args extends unknown[], Result extends Timing>(
  moduleUrl: string,
  task: (...args: Args) => Result | Promise<Result>,
  ...args: Args
): Promise<Result & { readonly peakMb: number }> {
  const script = cachePath(`task-${process.pid}.mjs`);
  await compile(
    `import { ${task.name} as task } from ${JSON.stringify(fileURLToPath(moduleUrl))};
     console.log(JSON.stringify(await task(...${JSON.stringify(args)})));`,
    script,
  );
  try {
    return await medianRun(async () => {
      const { stdout, peakMb } = await runNode([script]);
      return { ...(JSON.parse(stdout) as Result), peakMb };
    });
  } finally {
    rmSync(script);
  }
}

/**
 * A TypeScript loader would add a thread and rewrite the measured code, so tasks are compiled
 * beforehand. The built packages stay outside the script and load as they do for a user.
 */
async function compile(contents: string, outfile: string): Promise<void> {
  // Loaded late, as a measured process imports this module too.
  const { build } = await import('esbuild');
  const onSources = /(^|[\\/])tsconfig\.json$/.test(process.env.TSX_TSCONFIG_PATH ?? '');
  await build({
    stdin: { contents, resolveDir: benchPath('.') },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    tsconfig: benchPath(onSources ? '../tsconfig.json' : '../tsconfig.base.json'),
    ...(onSources ? { external: ['esbuild'], banner: { js: REQUIRE } } : { packages: 'external' }),
  });
}

/** Bundled CommonJS dependencies need this. */
const REQUIRE: string =
  "const require = (await import('node:module')).createRequire(import.meta.url);";
