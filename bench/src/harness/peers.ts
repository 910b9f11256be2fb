import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { benchPath, cachePath } from './cache';
import { geometricMean, medianRun } from './statistics';
import { ABSENT, count, duration, hint, ratio } from './table';

export type Peer = 'igraph' | 'jgrapht' | 'scipy';

export interface PeerRun {
  /** Reading excluded. If the peer was cut off, the time that it was given. */
  readonly ms: number;
  /** The edges kept; undefined if the peer was cut off. */
  readonly edges: number | undefined;
}

const JARS: readonly string[] = ['/usr/share/java/jgrapht-core.jar', '/usr/share/java/jheaps.jar'];

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: 'ignore' }).status === 0;
}

/** Each peer's Debian packages, and how to find its command. */
const PEERS: Record<Peer, { packages: string; locate(): string[] | undefined }> = {
  igraph: {
    packages: 'libigraph-dev pkg-config gcc',
    locate() {
      const program = cachePath('igraph');
      const compile = 'cc -O2 "$0" -o "$1" $(pkg-config --cflags --libs igraph)';
      const built = succeeds('sh', '-c', compile, benchPath('peers/baswana_sen.c'), program);
      return built ? [program] : undefined;
    },
  },
  jgrapht: {
    packages: 'libjgrapht-java default-jdk-headless',
    locate: () =>
      JARS.every((jar) => existsSync(jar)) && succeeds('javac', '-version')
        ? ['java', '-Xmx8g', '-cp', JARS.join(':'), benchPath('peers/Greedy.java')]
        : undefined,
  },
  scipy: {
    packages: 'python3-scipy',
    locate() {
      const python = ['/usr/bin/python3', 'python3'].find((name) =>
        succeeds(name, '-c', 'import scipy'),
      );
      return python ? [python, benchPath('peers/all_pairs.py')] : undefined;
    },
  },
};

const commands: Map<Peer, string[] | undefined> = new Map();

/**
 * The median run of a peer on a plain edge list, or undefined, with a hint, if it is not installed.
 * The spanner peers take an odd whole `stretch`. `cutoffMs` counts from when the graph is read.
 */
export async function runPeer(
  peer: Peer,
  file: string,
  { stretch = 3, cutoffMs = 60_000 }: { stretch?: number; cutoffMs?: number } = {},
): Promise<PeerRun | undefined> {
  if (!commands.has(peer)) commands.set(peer, PEERS[peer].locate());
  const command = commands.get(peer);
  if (command) return medianRun(() => runOnce([...command, file, String(stretch)], cutoffMs));
  hint(`Skipping ${peer}. On Debian or Ubuntu: apt-get install ${PEERS[peer].packages}`);
  return undefined;
}

async function runOnce([program, ...args]: string[], cutoffMs: number): Promise<PeerRun> {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let timer: NodeJS.Timeout | undefined;
  child.stdout.on('data', (chunk: Buffer) => {
    output += chunk;
    if (output.includes('ready')) timer ??= setTimeout(() => child.kill('SIGKILL'), cutoffMs);
  });
  const [stderr] = await Promise.all([text(child.stderr), once(child, 'close')]);
  clearTimeout(timer);
  const result = /^(\d+) (\d+[.,]\d+)$/m.exec(output);
  if (result) return { edges: Number(result[1]), ms: Number(result[2].replace(',', '.')) };
  if (child.killed) return { edges: undefined, ms: cutoffMs };
  throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
}

export function peerEdges(run: PeerRun | undefined): string {
  return run?.edges === undefined ? ABSENT : count(run.edges);
}

export function peerTime(run: PeerRun | undefined): string {
  return run ? bound(run, '>') + duration(run.ms) : ABSENT;
}

/** Our time over the peer's. */
export function timeRatio(ms: number, run: PeerRun | undefined): string {
  return run ? bound(run, '<') + ratio(ms / run.ms) : ABSENT;
}

/** The peer's time over ours. */
export function speedup(ms: number, run: PeerRun | undefined): string {
  return run ? bound(run, '>') + ratio(run.ms / ms) : ABSENT;
}

function bound(run: PeerRun, sign: string): string {
  return run.edges === undefined ? `${sign} ` : '';
}

/** The geometric mean of our time over the peer's. */
export function meanTimeRatio(pairs: readonly (readonly [number, PeerRun | undefined])[]): string {
  const ratios = pairs.flatMap(([ms, run]) => (run ? [ms / run.ms] : []));
  if (ratios.length === 0) return ABSENT;
  const cutOff = pairs.some(([, run]) => run && run.edges === undefined);
  return (cutOff ? '< ' : '') + ratio(geometricMean(ratios));
}
