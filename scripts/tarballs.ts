// npm run tarballs: packs every package into tarballs/.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runQuietly } from './bootstrap/run.js';

const folder: string = join(ROOT, 'tarballs');
const packages: string = '--filter "./packages/*" --filter "./apps/*"';

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
runQuietly('Packing', `pnpm ${packages} pack --pack-destination "${folder}"`);
console.log(`In your own project, run: npm install ${join(folder, '*.tgz')}`);
