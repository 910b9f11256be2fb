import { beforeAll, expect, test } from 'vitest';
import { scratch } from '../../test/command';

const { write, spanners, json } = scratch();

beforeAll(() => write('graph.txt', 'a b 4\nb c 3\na c 5\n'));

test.concurrent.each([
  ['a b 4\nb c 3\n', '--stretch 1.4', 0, /holds/],
  ['c b\nb a\n', '--additive 2', 0, /was 5, now 7, allowed 7/],
  ['a b 4\nb c 3\n', '--stretch 1.3', 1, /DOES NOT HOLD.*a → b → c/s],
  ['a b 4\n', '--stretch 9', 1, /Disconnected +2 pairs/],
  ['a b 4\nb c 2\n', '--stretch 9', 1, /weighs 2, but 3/],
  ['a b 4\nb c 3\nc z 1\n', '--stretch 9', 1, /c to z is not in the input/],
  ['a b 4\nb c 3\na c 6\n', '--stretch 1.2 --emulator', 0, /holds/],
  ['a b 4\nb c 3\na c 4\n', '--stretch 1.2 --emulator', 1, /the input needs 5/],
])('%j with %s exits with %i', async (spanner, flags, status, report) => {
  expect(await spanners(`verify graph.txt - ${flags}`, spanner)).toMatchObject({
    status,
    stdout: expect.stringMatching(report),
  });
});

test('with no budget it only measures', async () => {
  write('path.txt', 'a b 4\nb c 3\n');
  expect(await json('verify graph.txt path.txt')).toMatchObject({
    holds: null,
    disconnectedPairs: 0,
    maxStretch: 1.4,
    maxError: 2,
  });
});

test("--claim holds a spanner to its summary's budget and pairs", async () => {
  write('depots.txt', 'Alder\nWillow\nOak\n');
  write(
    'claim.json',
    JSON.stringify(await json('build TOWNS --additive 0 --subset depots.txt -o exact.csv')),
  );
  await spanners('build TOWNS --stretch 9 -o tree.csv');
  expect((await spanners('verify TOWNS exact.csv --claim claim.json')).status).toBe(0);
  expect((await spanners('verify TOWNS tree.csv --claim claim.json')).status).toBe(1);
});

test('an emulator is marked as one, written with its weights, and checked as one', async () => {
  await spanners('generate grid --size 12 -o grid.txt');
  const summary = await json('build grid.txt --algorithm thorup-zwick-emulator -o emulator.txt');
  write('emulator.json', JSON.stringify(summary));
  expect(summary.kind).toBe('emulator');
  expect(await json('info emulator.txt')).toMatchObject({
    weighted: true,
    totalWeight: summary.totalWeight,
  });
  expect(await json('verify grid.txt emulator.txt --claim emulator.json')).toMatchObject({
    holds: true,
  });
  expect((await spanners('verify grid.txt emulator.txt --stretch 99')).status).toBe(1);
});

test.concurrent.each([
  ['a b 4', /not JSON/],
  ['{"covers":"all"}', /"guarantee" is missing/],
  ['{"formatVersion":99}', /later release/],
])('the claim %s is refused', async (claim, message) => {
  expect(await spanners('verify graph.txt graph.txt --claim -', claim)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
