import { fileURLToPath } from 'node:url';
import { generate } from '@graph-spanners/generators';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { findChromium, launchChromium, NO_CHROMIUM } from '../../../scripts/chromium';
import { greedy } from './greedy';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

test('a browser keeps the same edges, whether or not its content policy allows WebAssembly', async ({
  skip,
}) => {
  skip(!findChromium() && !process.env.CI, NO_CHROMIUM);
  const graph = generate('random', { vertices: 200, edges: 5000, maxWeight: 100 });
  const contents = `
    import { Graph } from '@graph-spanners/core';
    import { greedy } from './greedy';
    globalThis.instances = 0;
    WebAssembly.Instance = class extends WebAssembly.Instance { counted = instances++; };
    globalThis.edges = greedy(Graph.fromEdges(${JSON.stringify(graph.toEdges())})).edges;`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: pathOf('.') },
    tsconfig: pathOf('../../../tsconfig.json'),
    bundle: true,
    minify: true,
    write: false,
  });

  const browser = await launchChromium();
  try {
    for (const [allowed, instances] of [
      ["'wasm-unsafe-eval'", 1],
      ['', 0],
    ]) {
      const page = await browser.newPage();
      await page.setContent(
        `<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-inline' ${allowed}">`,
      );
      await page.addScriptTag({ content: outputFiles[0].text });
      expect(await page.evaluate('[instances, edges]')).toEqual([instances, greedy(graph).edges]);
    }
  } finally {
    await browser.close();
  }
});
