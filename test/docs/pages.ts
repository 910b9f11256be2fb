import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolders } from '../../scripts/bootstrap/ready.js';
import { ROOT } from '../../scripts/bootstrap/run.js';

const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).filter(
  (name) => name.endsWith('.md'),
);

/** Every page of the manual, relative to the checkout. */
export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...inDocs.map((name) => `docs/${name}`),
  ...packageFolders().map((folder) => `${folder}/README.md`),
].filter((page) => existsSync(join(ROOT, page)));

export const FENCED = /^```(\w*)\n(.*?)^```$/gms;

export const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');
