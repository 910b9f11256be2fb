import { spawnSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { CLI, scratch } from '../../test/command';

const { run, spanners, json } = scratch();
const hasParallel = /^GNU parallel/.test(
  spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '',
);

beforeAll(() =>
  spanners('generate random --vertices 300 --edges 30000 --max-weight 100 -o dense.txt'),
);

test('a piped edge list is thinned in one pass', async () => {
  const pipeline = '"$0" "$1" build - --stream --stretch 3 --json -o streamed.txt < dense.txt';
  const summary = JSON.parse((await run('sh', ['-c', pipeline, process.execPath, CLI])).stdout);
  expect(summary).toMatchObject({
    algorithm: 'streaming-greedy',
    vertices: 300,
    inputEdges: 30_000,
  });
  expect(summary.edges).toBeLessThan(5000);
  expect(await json('verify dense.txt streamed.txt --stretch 3')).toMatchObject({ holds: true });
});

test('a table is streamed by its column names', async () => {
  await spanners('build TOWNS --stream --stretch 1.2 -o towns.csv');
  expect(await json('verify TOWNS towns.csv --stretch 1.2')).toMatchObject({ holds: true });
});

test('the union of the parts that GNU parallel builds has the same stretch', async ({ skip }) => {
  skip(!hasParallel && !process.env.CI, 'GNU parallel is missing; install the package "parallel"');
  const each = ['--quote', process.execPath, CLI, ...'build - --stream --stretch 3'.split(' ')];
  const parts = await run('parallel', [
    ...'--pipepart -a dense.txt --block -1 --jobs 3 --keep-order'.split(' '),
    ...each,
  ]);
  expect(parts.status).toBe(0);
  expect(parts.stderr.match(/streaming-greedy/g)?.length).toBeGreaterThanOrEqual(3);
  expect(parts.stdout.split('\n').length).toBeLessThan(15_000);
  expect((await spanners('verify dense.txt - --stretch 3', parts.stdout)).status).toBe(0);
});
