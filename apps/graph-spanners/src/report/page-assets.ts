import { build, type Metafile } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What every page holds inline. */
export interface PageAssets {
  readonly script: string;
  readonly style: string;
  /** The licences of the libraries in the script. */
  readonly notices: string;
}

let assets: Promise<PageAssets> | undefined;

/**
 * Bundles `page/`. This runs only on the sources: the build calls it once and replaces this module
 * with the result (see `tsup.page.ts`).
 */
export function pageAssets(): Promise<PageAssets> {
  return (assets ??= bundle(fileURLToPath(new URL('page', import.meta.url))));
}

async function bundle(folder: string): Promise<PageAssets> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: ['main.ts', 'page.css'],
    tsconfig: '../../../../../tsconfig.json',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    metafile: true,
    write: false,
    outdir: 'inline',
  });
  const [script, style] = outputFiles.map(({ text }) => text);
  return { script, style, notices: noticesOf(metafile, folder) };
}

function noticesOf({ outputs }: Metafile, folder: string): string {
  const libraries = new Map<string, string>();
  for (const [path, { bytesInOutput }] of Object.entries(outputs['inline/main.js'].inputs)) {
    const match = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path);
    if (match && bytesInOutput > 0) libraries.set(match[1], join(folder, match[0]));
  }
  return Array.from(libraries, ([name, root]) => {
    const licence = readdirSync(root).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file, so the page cannot include it.`);
    return `${name}\n\n${readFileSync(join(root, licence), 'utf8').trim()}`;
  })
    .sort()
    .join('\n\n\n');
}
