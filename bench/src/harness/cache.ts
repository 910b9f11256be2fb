import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a file, given relative to the bench folder. */
export function benchPath(relative: string): string {
  return fileURLToPath(new URL(`../../${relative}`, import.meta.url));
}

/** A place for a generated file. Code there finds the benchmark's dependencies. */
export function cachePath(name: string): string {
  const path = join(benchPath('node_modules/.cache/graph-spanners'), name);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** The cached file of this name, which `write` makes if it is absent. It appears whole or not at all. */
export async function cachedFile(name: string, write: (path: string) => unknown): Promise<string> {
  const path = cachePath(name);
  if (!existsSync(path)) {
    const draft = cachePath(`${process.pid}-${name}`);
    await write(draft);
    renameSync(draft, path);
  }
  return path;
}
