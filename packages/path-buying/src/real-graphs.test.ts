import { type Budget, type Edge, Graph } from '@graph-spanners/core';
import { verify } from '@graph-spanners/verifier';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pathBuying } from './path-buying';
import { prune } from './prune';

const FOLDER = process.env.SPANNERS_GRAPHS ?? '';

const EDGE_LINES = {
  'school1.col': /^e (\d+) (\d+)/gm,
  'wiki-Vote.txt': /^(\d+)\t(\d+)/gm,
  'air-routes-latest-edges.csv': /^\d+,(\d+),(\d+),route,(\d+)/gm,
};

function read(name: keyof typeof EDGE_LINES): Graph {
  const lines = readFileSync(join(FOLDER, name), 'latin1').matchAll(EDGE_LINES[name]);
  return Graph.fromEdges(
    Array.from(lines, ([, ...fields]) => fields.map(Number) as unknown as Edge),
  );
}

describe.runIf(FOLDER)('on real graphs', () => {
  test.each<[keyof typeof EDGE_LINES, Budget, number, number]>([
    ['school1.col', { additive: 2 }, 19_095, 430],
    ['wiki-Vote.txt', { additive: 2 }, 100_762, 11_000],
    ['air-routes-latest-edges.csv', { additive: '2L' }, 25_488, 4200],
    ['air-routes-latest-edges.csv', { additive: '0.1W' }, 25_488, 5300],
  ])('%s at %j keeps, of %d edges, at most %d', (name, budget, size, most) => {
    const graph = read(name);
    const result = pathBuying(graph, budget);
    expect(graph.size).toBe(size);
    expect(result.size).toBeLessThanOrEqual(most);
    expect(verify(graph, result.graph, { guarantee: result.guarantee }).holds).toBe(true);
  });

  test('pruning wiki-Vote.txt at stretch 3 sheds edges and holds', () => {
    const graph = read('wiki-Vote.txt');
    const pruned = prune(graph, pathBuying(graph, { stretch: 3 }));
    expect(pruned.size).toBeLessThanOrEqual(10_500);
    expect(verify(graph, pruned.graph, { guarantee: pruned.guarantee }).holds).toBe(true);
  });
});
