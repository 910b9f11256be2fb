import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readGraph } from 'graph-spanners/node';
import { describe, expect, test } from 'vitest';
import { CLI, scratch } from '../../apps/graph-spanners/test/command';

// Each numbered folder holds files as a release wrote them. They are never changed.
const stored = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const { run, write } = scratch();

describe('format version 1', () => {
  const graphs = readdirSync(stored('1')).filter((name) => name.startsWith('graph-'));

  test.each(graphs)('%s opens whole', async (name) => {
    const graph = await readGraph(stored(`1/${name}`));
    const { vertices, edges } = graph.attributes;
    const sorted = graph.toEdges().map(([u, v, weight]) => [...[u, v].sort(), weight]);
    expect(`graph-${graph.format}`).toBe(name.split('.')[0]);
    expect(sorted.sort()).toEqual([
      ['007', '=sum', 5],
      ['007', 'New Town', 4],
      ['=sum', 'New Town', 3],
      ['=sum', 'Åsen "2"', 12],
    ]);
    expect(graph.indexOf('#alone') >= 0).toBe(!/edgelist|csv|tsv/.test(name));
    if (/pajek|gml|graphml|gexf|dot|json/.test(name)) {
      const town = graph.indexOf('New Town');
      expect(['label', 'x', 'y'].map((column) => vertices.get(column)?.[town])).toEqual([
        '<b>Town</b>',
        2,
        1,
      ]);
    }
    if (/csv|tsv|gml|graphml|gexf|dot|json/.test(name)) {
      expect(edges.get('road')?.[graph.weights.indexOf(3)]).toBe('B, old');
    }
  });

  test.concurrent.each(['stretch', 'subset', 'pairs', 'max', 'min', 'emulator'])(
    'the claim %s gives the verdict that it stored, and fails a wrong spanner',
    async (name) => {
      const claim = stored(`1/${name}.json`);
      const check = (spanner: string) =>
        run(process.execPath, [
          CLI,
          ...['verify', stored('1/input.txt'), spanner, '--claim', claim, '--json'],
        ]);
      const { stdout } = await check(stored(`1/${name}.txt`));
      expect(JSON.parse(stdout)).toMatchObject(
        JSON.parse(readFileSync(claim, 'utf8')).verification,
      );

      write(`${name}.txt`, readFileSync(stored('1/input.txt'), 'utf8').split('\n')[0]);
      expect((await check(`${name}.txt`)).status).toBe(1);
    },
  );
});
