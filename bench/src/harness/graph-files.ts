import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Graph } from '@graph-spanners/core';
import { readGraph } from 'graph-spanners/node';
import { cachedFile } from './cache';
import { hint } from './table';

const LINES_PER_CHUNK: number = 8192;

/** Reads a plain edge list. */
export function loadGraph(file: string): Promise<Graph> {
  return readGraph(file, { format: 'edgelist' });
}

/** The path of a real graph, or undefined, with a hint, if it is not there. */
export function realGraph(name: string): string | undefined {
  const folder = process.env.SPANNERS_GRAPHS;
  const path = folder && join(resolve(process.env.INIT_CWD ?? '.', folder), name);
  if (path && existsSync(path)) return path;
  hint(`Skipping ${name}. Set SPANNERS_GRAPHS to a folder that holds it.`);
  return undefined;
}

/**
 * The path of a graph as a plain edge list on vertex indices, which the peers can read too.
 * It is cached, so `name` must tell it from every other graph: include the options and the seed.
 */
export function edgeListFile(name: string, make: () => Graph | Promise<Graph>): Promise<string> {
  return cachedFile(`${name}.txt`, async (path) => {
    const { sources, targets, weights, weighted, size } = await make();
    const file = openSync(path, 'w');
    const lineOf = (edge: number): string =>
      `${sources[edge]} ${targets[edge]}${weighted ? ` ${weights[edge]}` : ''}\n`;
    for (const chunk of inChunks(size, lineOf)) writeFileSync(file, chunk);
    closeSync(file);
  });
}

/** Joins `total` lines into pieces that are worth a write. */
export function* inChunks(total: number, lineOf: (index: number) => string): Generator<string> {
  for (let start = 0; start < total; start += LINES_PER_CHUNK) {
    const end = Math.min(start + LINES_PER_CHUNK, total);
    let chunk = '';
    for (let index = start; index < end; index++) chunk += lineOf(index);
    yield chunk;
  }
}
