import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { CLI, scratch } from '../../test/command';

const { folder, path, write, start, spanners, json } = scratch();
const TRIANGLE = 'a b 4\nb c 3\na c 5\n';

beforeAll(() => {
  write('triangle.txt', TRIANGLE);
  write('malformed.txt', 'a b 1\nb c 2\nc\nc d 1\n');
  write('negative.txt', 'a b 1\nb c -2\n');
  write('strangers.txt', 'a\nzebra\n');
});

test('the graph goes to standard output, and the summary to standard error', async () => {
  const { stdout, stderr, status } = await spanners('build - --stretch 1.5 --verify', TRIANGLE);
  expect([status, stdout]).toEqual([0, 'a b 4\nb c 3\n']);
  expect(stderr).toMatch(/greedy.*2 of 3.*the guarantee holds.*a to c: was 5, now 7/s);
});

test('--json prints the summary alone', async () => {
  expect(await json('build triangle.txt')).toMatchObject({
    algorithm: 'greedy',
    vertices: 3,
    inputEdges: 3,
    edges: 2,
    totalWeight: 7,
    lightness: 1,
    covers: 'all',
    verification: null,
    warnings: [expect.stringContaining('stretch is 3')],
  });
});

test.concurrent.each([
  ['missing.txt', /missing\.txt/],
  ['malformed.txt', /malformed\.txt.*3/],
  ['negative.txt', /negative\.txt.*2.*-2/],
  ['triangle.txt --stretch 0.5', /--stretch.*at least 1/],
  ['triangle.txt --stretch much', /--stretch is "much"/],
  ['triangle.txt --strech 2', /Did you mean --stretch/],
  ['triangle.txt --subset strangers.txt', /strangers\.txt.*2.*zebra/],
  ['triangle.txt --algorithm additive-2', /unweighted.*--unweighted/],
  ['triangle.txt --algorithm baswana-sen -k 0', /-k is 0/],
  ['triangle.txt --algorithm subset-2w', /needs --subset/],
  ['triangle.txt --edges 1', /at least 2/],
  ['triangle.txt --terminals', /no terminals/],
  ['triangle.txt --threads 0', /--threads is 0/],
  ['triangle.txt --stream --verify', /--verify cannot work/],
])('build %s exits with 2 and one message, and leaves no file', async (args, message) => {
  const { status, stdout, stderr } = await spanners(`build ${args} -o refused.txt`);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
  expect(readdirSync(folder).filter((name) => name.includes('refused'))).toEqual([]);
});

test('the input is never replaced, under any name', async () => {
  symlinkSync(path('triangle.txt'), path('alias.txt'));
  for (const output of ['-o triangle.txt', '-o alias.txt', '--report ./triangle.txt']) {
    expect(await spanners(`build triangle.txt ${output}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never replaced'),
    });
  }
  expect(readFileSync(path('triangle.txt'), 'utf8')).toBe(TRIANGLE);
});

test('pairs that the input does not connect are counted and skipped', async () => {
  write('islands.txt', `${TRIANGLE}x y 1\n`);
  write('trips.txt', 'a c\na x\n');
  expect(await json('build islands.txt --pairs trips.txt --additive 0 --verify')).toMatchObject({
    algorithm: 'path-buying',
    edges: 1,
    verification: { holds: true, skippedPairs: 1 },
    warnings: [expect.stringContaining('1')],
  });
});

test("a construction's parameters come from the flags, and are reported", async () => {
  expect(
    await json(
      'build TOWNS --algorithm additive-4w --oversampling 3 --light-degree 2 --no-certify --seed 9',
    ),
  ).toMatchObject({
    certainty: 'unchecked',
    seed: 9,
    parameters: { oversampling: 3, lightDegree: 2 },
  });
});

test('a closed pipe ends the run quietly', async () => {
  const child = start(process.execPath, [CLI, 'generate', 'grid', '--size', '300']);
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect([status, stderr]).toEqual([0, '']);
});

test('very long work is announced with the cheaper choices, and Ctrl-C ends it', async () => {
  await spanners('generate grid --size 600 --max-weight 9 -o city.txt');
  const child = start(process.execPath, [
    CLI,
    ...'build city.txt --additive 5 -o thin.txt'.split(' '),
  ]);
  const [warning] = await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(String(warning)).toMatch(/may take about.*--stretch.*--subset/);
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(existsSync(path('thin.txt'))).toBe(false);
});
