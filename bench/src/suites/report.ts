import { rmSync, statSync } from 'node:fs';
import { generate } from '@graph-spanners/generators';
import type { Browser } from 'playwright-core';
import { findChromium, launchChromium, NO_CHROMIUM, openReport } from '../../../scripts/chromium';
import { cachePath } from '../harness/cache';
import { runCli } from '../harness/cli';
import { edgeListFile } from '../harness/graph-files';
import { timed } from '../harness/measure';
import { settings } from '../harness/settings';
import { medianRun } from '../harness/statistics';
import type { Suite } from '../harness/suite';
import { ABSENT, count, duration, hint, printTable } from '../harness/table';
import { workloadFile } from '../harness/workloads';

const MILLION: number = 1_000_000;

/** About a million edges each: short ones, ones that cross the whole map, and weights that pack badly. */
function graphFiles({ seed }: typeof settings): Record<string, () => Promise<string>> {
  return {
    roadmap: () => workloadFile('roadmap'),
    'social, 50,000 vertices': () =>
      edgeListFile(`report-social-${seed}`, () =>
        generate('social', { vertices: 50_000, edges: MILLION, seed }),
      ),
    'geometric, 17-digit weights': () =>
      edgeListFile(`report-geometric-${seed}`, () =>
        generate('geometric', { vertices: 100_000, degree: 20, seed }),
      ),
  };
}

/** From asking for the file until all is on the screen, in a new window of a running browser. */
async function timeToOpen(browser: Browser, path: string): Promise<number> {
  const { ms } = await medianRun(async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const run = await timed(() => openReport(page, path).then(() => ({})));
    await page.close();
    return run;
  });
  return ms;
}

async function* rows(browser: Browser | undefined): AsyncGenerator<string[]> {
  const path = cachePath(`report-${process.pid}.html`);
  for (const [name, file] of Object.entries(graphFiles(settings))) {
    const { summary } = await runCli(['build', await file(), '--stretch', '3', '--report', path]);
    const { build, verify, write } = summary.timings;
    const size = `${(statSync(path).size / MILLION).toFixed(1)} MB`;
    const opens = browser ? duration(await timeToOpen(browser, path)) : ABSENT;
    rmSync(path);
    yield [name, count(summary.inputEdges), duration(build + verify), duration(write), size, opens];
  }
}

export const reportSuite: Suite = {
  name: 'report',
  summary: 'The report page for a million edges: its size, and the time to make and to open it',
  async run() {
    const browser = findChromium() ? await launchChromium() : undefined;
    if (!browser) hint(NO_CHROMIUM);
    const columns = ['Graph', 'Edges', 'Build and check', 'Making the page', 'Size', 'Opens in'];
    try {
      await printTable('`spanners build --stretch 3 --report`:', columns, rows(browser));
    } finally {
      await browser?.close();
    }
  },
};
