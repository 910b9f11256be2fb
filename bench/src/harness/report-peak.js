// Preloaded into every measured process: writes its peak resident kilobytes to descriptor 3.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATUS = '/proc/self/status';

// On Linux maxRSS starts at the parent's size, whereas VmHWM counts this program alone.
function peakKilobytes() {
  const found = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  return found ? found[1] : process.resourceUsage().maxRSS;
}

if (isMainThread) process.on('exit', () => writeSync(3, String(peakKilobytes())));
