import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { ROOT } from '../../scripts/bootstrap/run.js';
import { project } from './project';

const { install, expectMainJob } = project();

test("the command, installed from the last commit's git URL, does the main job", async () => {
  await install(`git+${pathToFileURL(ROOT)}`);
  await expectMainJob();
});
