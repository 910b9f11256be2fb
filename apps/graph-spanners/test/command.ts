import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
export const TOWNS = fileURLToPath(new URL('../../../examples/towns.csv', import.meta.url));

/** A folder that lasts for one test file, and the means to run programs in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'spanners-'));
  const children: ChildProcess[] = [];
  afterAll(() => {
    for (const child of children) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });

  function start(program: string, args: string[], env: NodeJS.ProcessEnv = {}) {
    const child = spawn(program, args, { cwd: folder, env: { ...process.env, ...env } });
    children.push(child);
    return child;
  }

  async function run(program: string, args: string[], { input = '', env = {} } = {}) {
    const child = start(program, args, env);
    child.stdin.on('error', () => undefined).end(input);
    const closed = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
    const [stdout, stderr, status] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      closed,
    ]);
    return { stdout, stderr, status };
  }

  /** The built command. Arguments are split at spaces; TOWNS stands for the example graph. */
  function spanners(line: string, input?: string) {
    const args = line.split(' ').map((arg) => (arg === 'TOWNS' ? TOWNS : arg));
    return run(process.execPath, [CLI, ...args], { input });
  }

  async function json(line: string) {
    const { stdout, stderr, status } = await spanners(`${line} --json`);
    if (status !== 0) throw new Error(`spanners ${line} exited with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }

  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Uint8Array) => writeFileSync(path(name), content);
  return { folder, path, write, start, run, spanners, json };
}
