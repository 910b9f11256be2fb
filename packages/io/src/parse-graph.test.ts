import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { edgesOf, SAMPLE_EDGES, SAMPLES } from '../test/samples';
import { parseGraph, READ_FORMATS } from '.';

const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');

const SAVED: Record<string, (text: string) => Parameters<typeof parseGraph>[0]> = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': utf16,
  'big-endian UTF-16': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'bare CR': (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'blank lines around it': (text) => `\n\n${text}\n\n`,
  'stray spaces': (text) => text.replaceAll('\n', '  \n'),
  gzip: (text) => gzipSync(text),
  'one byte at a time': (text) => Array.from(Buffer.from(text), (byte) => Uint8Array.of(byte)),
};

describe.each(READ_FORMATS)('%s', (format) => {
  test('is known by its content alone', async () => {
    const graph = await parseGraph(SAMPLES[format]);
    expect(graph.format).toBe(format);
    expect(edgesOf(graph)).toEqual(SAMPLE_EDGES);
    expect(edgesOf(await parseGraph(SAMPLES[format], { format }))).toEqual(SAMPLE_EDGES);
  });

  test('gives the same graph however it was saved', async () => {
    for (const [name, save] of Object.entries(SAVED)) {
      expect(edgesOf(await parseGraph(save(SAMPLES[format]))), name).toEqual(SAMPLE_EDGES);
    }
  });

  test('counts hops when told to', async () => {
    const graph = await parseGraph(SAMPLES[format], { unweighted: true });
    expect([graph.weighted, graph.weightFrom, graph.size]).toEqual([false, null, 4]);
  });

  test('refuses a weight that it does not have', async () => {
    await expect(parseGraph(SAMPLES[format], { weight: 'toll' })).rejects.toThrow(
      /`weight` is "toll"/,
    );
  });

  test('refuses a negative weight with its line', async () => {
    const explicit = 'DIMENSION: 2\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n12';
    const text = (format === 'tsplib' ? explicit : SAMPLES[format]).replace(/\b12\b/, '-12');
    const line = text.slice(0, text.indexOf('-12')).split('\n').length;
    await expect(parseGraph(text, { name: 'roads' })).rejects.toMatchObject({
      code: 'INVALID_WEIGHT',
      message: expect.stringMatching(new RegExp(`^roads, line ${line}: .*negative`)),
    });
  });
});

test.each([
  'dimacs',
  'mtx',
  'metis',
  'stp',
  'tsplib',
  'matrix',
  'gml',
  'graphml',
  'gexf',
  'dot',
  'node-link',
] as const)('%s that stops before its last edge is refused as cut short', async (format) => {
  const text = SAMPLES[format];
  const last = format === 'tsplib' ? text.indexOf('3 2 4') : text.search(/\b12\b/);
  await expect(
    parseGraph(text.slice(0, text.lastIndexOf('\n', last) + 1), { format }),
  ).rejects.toThrow(/cut short/);
});

test.each(['graphml', 'gml', 'dot', 'node-link', 'pajek', 'csv'] as const)(
  '%s is read the same wherever the chunks are cut',
  async (format) => {
    // The head is read as one piece, so the sample must come after it.
    const padding = `${' '.repeat(2 ** 17)}\n`;
    const text = SAMPLES[format].replace('\n', `\n${padding}`).replaceAll('\n', '\r\n');
    const rest = text.indexOf(' \r\n') + 3;
    const chunks = [text.slice(0, rest), ...text.slice(rest)];
    expect(edgesOf(await parseGraph(chunks))).toEqual(SAMPLE_EDGES);
  },
);

test('Windows-1252 is decoded, with a warning', async () => {
  const graph = await parseGraph(Buffer.from('from,to\nZ\xfcrich,\x8aibenik\n', 'latin1'));
  expect(edgesOf(graph)).toEqual(['Zürich~Šibenik']);
  expect(graph.warnings.join()).toMatch(/Windows-1252/);
});

test('a file that is valid as two formats is refused, unless its name decides', async () => {
  const triangle = '3 3\n2 3\n1 3\n1 2\n';
  await expect(parseGraph(triangle)).rejects.toThrow(/format: 'metis'.*format: 'edgelist'/);
  expect((await parseGraph(triangle, { name: 'a.graph' })).format).toBe('metis');
  expect((await parseGraph(triangle, { name: 'a.edges.gz' })).format).toBe('edgelist');
});

test.each([
  ['<!DOCTYPE html>\n<html>a b</html>', /web page/],
  ['version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 2\n', /Git LFS/],
  ['PK\x03\x04 and more', /zip archive/],
  ['{"elements": {"nodes": []}}', /no list named "links" or "edges"/],
  ['a b\n\0\0\0', /binary/],
])('%j is not taken for an edge list', async (text, cause) => {
  await expect(parseGraph(text)).rejects.toThrow(cause);
});

test('an empty file is an empty edge list, unless its name promises more', async () => {
  expect((await parseGraph('', { name: 'a.txt' })).order).toBe(0);
  await expect(parseGraph('', { name: 'a.graphml' })).rejects.toThrow(/is empty/);
});

test('a damaged gzip is refused', async () => {
  await expect(parseGraph(gzipSync(SAMPLES.csv).subarray(0, 60))).rejects.toThrow(
    /gzip.*cut short/,
  );
});

test('a wrong option is refused with the nearest right one', async () => {
  await expect(parseGraph('a b', { wieght: 3 } as never)).rejects.toThrow(/Did you mean `weight`/);
  await expect(parseGraph('a b', { format: 'graphm' as never })).rejects.toThrow(
    /Did you mean graphml/,
  );
  await expect(parseGraph(SAMPLES.gml, { header: true })).rejects.toThrow(/`header` is for tables/);
});
