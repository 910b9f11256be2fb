// Remakes the README's picture: the top of the report page for a generated graph.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchChromium, openReport } from './chromium';

const COMMAND: string = fileURLToPath(
  new URL('../apps/graph-spanners/dist/cli.js', import.meta.url),
);
const PICTURE: string = fileURLToPath(new URL('../docs/picture.png', import.meta.url));
const WIDTH: number = 900;

const browser = await launchChromium();
const folder = mkdtempSync(join(tmpdir(), 'graph-spanners-'));
try {
  for (const line of [
    'generate geometric --vertices 150 --degree 30 -o roadmap.graphml',
    'build roadmap.graphml --stretch 1.5 --report roadmap.html',
  ]) {
    execFileSync(process.execPath, [COMMAND, ...line.split(' ')], { cwd: folder, stdio: 'pipe' });
  }
  const page = await browser.newPage({ viewport: { width: WIDTH, height: WIDTH } });
  await openReport(page, join(folder, 'roadmap.html'));
  const height = await page
    .locator('.controls')
    .evaluate((row) => row.getBoundingClientRect().bottom);
  await page.screenshot({ path: PICTURE, clip: { x: 0, y: 0, width: WIDTH, height: height + 8 } });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
