import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { generate } from '@graph-spanners/generators';
import { WRITE_FORMATS } from '@graph-spanners/io';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { type Edge, spanner, verify } from '..';
import { writeAtomically } from './atomic-write';
import { readGraph, readPairs, readSubset } from './read-graph';
import { writeGraph } from './write-graph';

const ROADS: Edge[] = [
  ['a', 'b', 4],
  ['b', 'c', 3],
  ['a', 'c', 5],
];
let folder: string;
const path = (name: string): string => join(folder, name);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'files-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

// GeoJSON needs coordinates, which an edge list has not.
test.each(WRITE_FORMATS.filter((format) => format !== 'geojson'))(
  'a spanner and an emulator written as %s verify against their input',
  async (format) => {
    await writeGraph(path('input.txt'), generate('random', { vertices: 40, edges: 150 }));
    const input = await readGraph(path('input.txt'));
    for (const result of [
      spanner(input, { stretch: 3 }),
      spanner(input, { algorithm: 'thorup-zwick-emulator' }),
    ]) {
      await writeGraph(path('result'), result, { format });
      const back = await readGraph(path('result'));
      const { holds } = verify(input, back, {
        guarantee: result.guarantee,
        emulator: result.kind === 'emulator',
      });
      expect([holds, back.size]).toEqual([true, result.size]);
    }
  },
);

test('the extension chooses the format, and .gz compresses', async () => {
  await writeGraph(pathToFileURL(path('roads.CSV.gz')), ROADS);
  expect(String(gunzipSync(readFileSync(path('roads.CSV.gz'))))).toMatch(
    /^source,target,weight\na,b,4\n/,
  );
  expect((await readGraph(path('roads.CSV.gz'))).toEdges()).toEqual(ROADS);
  await expect(writeGraph(path('roads.docx'), ROADS)).rejects.toThrow(/stands for no format/);
});

test('a stream of bytes is read like a file', async () => {
  const graph = await readGraph(Readable.from([Buffer.from('a b 4\nb c'), Buffer.from(' 3\n')]));
  expect(graph.toEdges()).toEqual(ROADS.slice(0, 2));
  expect(await readPairs(Readable.from([Buffer.from('a,c')]), graph)).toEqual([['a', 'c']]);
});

test('messages name the file', async () => {
  const graph = await readGraph(Readable.from([Buffer.from('1 2')]));
  writeFileSync(path('subset'), '1\n3\n');
  await expect(readSubset(path('subset'), graph)).rejects.toThrow(`${path('subset')}, line 2:`);
  await expect(readGraph(path('absent'))).rejects.toMatchObject({
    code: 'FILE_ACCESS',
    message: expect.stringMatching(/absent cannot be read.*no such file/),
  });
  await expect(readGraph(folder)).rejects.toThrow(/It is a folder/);
  await expect(writeGraph(path('absent/roads.txt'), ROADS)).rejects.toThrow(
    /folder does not exist/,
  );
});

test('a write that fails leaves the old file and nothing else', async () => {
  writeFileSync(path('kept'), 'old');
  function* failing(): Generator<string> {
    yield 'new';
    throw new Error('The disk is full');
  }
  await expect(writeAtomically(path('kept'), failing())).rejects.toThrow('The disk is full');
  await expect(writeGraph(path('new.graph'), [['a', 'b', 0.5]])).rejects.toThrow(/whole weights/);
  expect([readdirSync(folder), readFileSync(path('kept'), 'utf8')]).toEqual([['kept'], 'old']);
});

test('a write goes through a link, and keeps the rights of the file', async () => {
  writeFileSync(path('target'), 'old');
  chmodSync(path('target'), 0o640);
  symlinkSync('target', path('link'));
  await writeAtomically(path('link'), ['new']);
  expect([readFileSync(path('target'), 'utf8'), statSync(path('target')).mode & 0o777]).toEqual([
    'new',
    0o640,
  ]);
  expect(lstatSync(path('link')).isSymbolicLink()).toBe(true);
});

test('a result is written from its arrays, with no object for each edge', async () => {
  const result = spanner(ROADS, { stretch: 1.5 });
  const toEdges = vi.spyOn(result.graph, 'toEdges');
  await writeGraph(path('thin.txt'), result);
  expect(readFileSync(path('thin.txt'), 'utf8')).toBe('a b 4\nb c 3\n');
  expect(toEdges).not.toHaveBeenCalled();
});
