// Remakes the README's picture: the top of the report page for a generated graph.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import UPNG from 'upng-js';
import { launchChromium, openReport } from './chromium';

const COMMAND: string = fileURLToPath(
  new URL('../apps/graph-spanners/dist/cli.js', import.meta.url),
);
const PICTURE: string = fileURLToPath(new URL('../docs/picture.png', import.meta.url));
const WIDTH: number = 1040;
const VERTICES: number = 200;
const COLORS: number = 48;

/** A palette makes the file a third of the size. */
function withFewColors(png: Uint8Array): Uint8Array {
  const image = UPNG.decode(new Uint8Array(png).buffer);
  return new Uint8Array(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLORS));
}

const browser = await launchChromium();
const folder = mkdtempSync(join(tmpdir(), 'graph-spanners-'));
try {
  for (const line of [
    `generate geometric --vertices ${VERTICES} --degree 30 -o roadmap.graphml`,
    'build roadmap.graphml --stretch 1.5 --report roadmap.html',
  ]) {
    execFileSync(process.execPath, [COMMAND, ...line.split(' ')], { cwd: folder, stdio: 'pipe' });
  }
  const page = await browser.newPage({ viewport: { width: WIDTH, height: WIDTH } });
  await openReport(page, join(folder, 'roadmap.html'));
  // The generator numbers the vertices from west to east.
  await page.fill('#from', '0');
  await page.fill('#to', String(VERTICES - 1));
  await page.press('#to', 'Enter');
  const height = await page
    .locator('#pick-status')
    .evaluate((line) => scrollY + line.getBoundingClientRect().bottom);
  const clip = { x: 0, y: 0, width: WIDTH, height: Math.ceil(height) + 12 };
  writeFileSync(PICTURE, withFewColors(await page.screenshot({ clip, fullPage: true })));
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
