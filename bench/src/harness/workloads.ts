import { writeFileSync } from 'node:fs';
import { type Random, seeded } from '@graph-spanners/samplers';
import { cachedFile } from './cache';
import { settings } from './settings';

// These stand apart from the generators package, so that the bytes stay the same across releases.
const LINES = {
  'dense-unit': (random) => drawn(random, 2000, false),
  'dense-weighted': (random) => drawn(random, 2000, false, [1000, 2000]),
  metric: (random) => geometric(random, 1000, 2),
  roadmap: (random) => geometric(random, 50_000, 0.016),
  'sparse-weighted': (random) => drawn(random, 50_000, false, [1, 1000]),
  social: (random) => drawn(random, 50_000, true),
} satisfies Record<string, (random: Random) => string[]>;

export type Workload = keyof typeof LINES;

export const WORKLOADS: readonly Workload[] = Object.keys(LINES) as Workload[];

const DRAWN_EDGES: number = 500_000;

/** The path of a workload's "u v [w]" edge list, the same bytes for a seed on every machine. */
export function workloadFile(name: Workload): Promise<string> {
  return cachedFile(`${name}-${settings.seed}.txt`, (path) =>
    writeFileSync(path, `${LINES[name](seeded(settings.seed)).join('\n')}\n`),
  );
}

/** Distinct random edges. With `skewed`, low vertices become hubs. */
function drawn(
  random: Random,
  order: number,
  skewed: boolean,
  weights?: [number, number],
): string[] {
  const drawEnd = (): number => {
    const uniform = random();
    return Math.floor(skewed ? order * uniform * uniform * uniform : order * uniform);
  };
  const seen = new Set<number>();
  const lines: string[] = [];
  while (lines.length < DRAWN_EDGES) {
    const [a, b] = [drawEnd(), drawEnd()];
    const pair = Math.min(a, b) * order + Math.max(a, b);
    if (a === b || seen.has(pair)) continue;
    seen.add(pair);
    const weight = weights && weights[0] + Math.floor(random() * (weights[1] - weights[0] + 1));
    lines.push(weights ? `${a} ${b} ${weight}` : `${a} ${b}`);
  }
  return lines;
}

/** Points in the unit square, joined when closer than `radius`; lengths in millionths. */
function geometric(random: Random, order: number, radius: number): string[] {
  const points = Array.from({ length: order }, () => ({ x: random(), y: random() }));
  points.sort((p, q) => p.x - q.x);
  const lines: string[] = [];
  for (let a = 0; a < order; a++) {
    for (let b = a + 1; b < order && points[b].x - points[a].x < radius; b++) {
      const dx = points[a].x - points[b].x;
      const dy = points[a].y - points[b].y;
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length < radius) lines.push(`${a} ${b} ${Math.ceil(length * 1e6) || 1}`);
    }
  }
  return lines;
}
