import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ROOT } from './run.js';

const LOCK = join(ROOT, '.turbo', 'bootstrap.lock');

/**
 * Does the work while no other process does, as both ends of `npm start | npm start` would.
 * @param {() => void} work
 */
export async function exclusively(work) {
  mkdirSync(dirname(LOCK), { recursive: true });
  while (!acquire()) await setTimeout(200);
  try {
    work();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

function acquire() {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
    if (!holderLives()) rmSync(LOCK, { force: true });
    return false;
  }
}

function holderLives() {
  try {
    const holder = Number(readFileSync(LOCK, 'utf8'));
    return holder > 0 && holder !== process.pid && process.kill(holder, 0);
  } catch {
    return false;
  }
}
