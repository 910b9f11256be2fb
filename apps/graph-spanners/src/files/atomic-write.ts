import { randomBytes } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { accessError } from './access-error';

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Writes a file whole or not at all: the chunks go to a new file beside it, which then takes its
 * place. A symbolic link is followed. '-', a device or a pipe is written directly.
 */
export async function writeAtomically(path: string, chunks: Chunks): Promise<void> {
  if (['-', '/dev/stdout', '/dev/fd/1'].includes(path)) return writeTo(process.stdout, chunks);
  if (['/dev/stderr', '/dev/fd/2'].includes(path)) return writeTo(process.stderr, chunks);
  try {
    const existing = await stat(path).catch(unlessMissing);
    const isSpecial = existing
      ? !existing.isFile() || path.startsWith('/dev/fd/')
      : /(^|\/)$/.test(path);
    if (isSpecial) await writeFile(path, chunks);
    else await replace(await destinationOf(path), existing, chunks);
  } catch (error) {
    throw accessError(error, path, 'written');
  }
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code === 'ENOENT') return undefined;
  throw error;
}

/** Follows links, also to a file that is yet to be made. `stat` has already ruled out a loop. */
async function destinationOf(path: string): Promise<string> {
  for (;;) {
    const link = await readlink(path).catch(() => undefined);
    if (link === undefined) return path;
    path = resolve(await realpath(dirname(path)), link);
  }
}

async function replace(path: string, existing: Stats | undefined, chunks: Chunks): Promise<void> {
  // Renaming needs no right to the old file, but a write-protected one should stay.
  if (existing) await access(path, constants.W_OK);
  const draft = join(dirname(path), `.spanners-${randomBytes(6).toString('hex')}.tmp`);
  const removeDraft = (): void => rmSync(draft, { force: true });
  const stopGuarding = onEarlyExit(removeDraft);
  try {
    const file = await open(draft, 'wx');
    try {
      if (existing) await file.chmod(existing.mode);
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    removeDraft();
    throw error;
  } finally {
    stopGuarding();
  }
}

/** The clean-ups of the writes under way. They share listeners, so that none outlives a signal. */
const cleanUps: Set<() => void> = new Set();

function onEarlyExit(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) listen('on');
  cleanUps.add(cleanUp);
  return () => {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) listen('off');
  };
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', runCleanUps);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

function runCleanUps(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

/** Listening took the place of the signal's default, which is to end the process. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  runCleanUps();
  listen('off');
  process.kill(process.pid, signal);
}

/** Waits for each chunk to be taken, and leaves the stream open. */
async function writeTo(stream: Writable, chunks: Chunks): Promise<void> {
  // A failed write is also emitted, which with no listener would end the process.
  const ignore = (): void => undefined;
  stream.on('error', ignore);
  for await (const chunk of chunks) {
    await new Promise<void>((done, fail) =>
      stream.write(chunk, (error) => (error ? fail(error) : done())),
    );
  }
  stream.off('error', ignore);
}
