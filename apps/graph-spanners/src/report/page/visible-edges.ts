import type { Scene } from './scene';
import type { View } from './view';

/** Pixels of line that one drawing may cost; starting a line costs as much as `LINE_COST`. */
const MOST_COST: number = 9_000_000;
const LINE_COST: number = 100;

/** The edges to draw in a view. */
export interface VisibleEdges {
  readonly rows: readonly number[];
  /** The share of the view's edges that they are: the same for kept and dropped ones. */
  readonly share: number;
  /** Their length in pixels, by fate. */
  readonly ink: readonly number[];
}

export function visibleEdges(scene: Scene, view: View): VisibleEdges {
  const lengths = new Float32Array(scene.fates.length);
  let cost = 0;
  for (let row = 0; row < lengths.length; row++) {
    lengths[row] = lengthInView(scene, view, row);
    if (lengths[row] > 0) cost += LINE_COST + lengths[row];
  }
  const share = Math.min(1, MOST_COST / cost);
  const rows: number[] = [];
  const ink = [0, 0, 0];
  for (let row = 0; row < lengths.length; row++) {
    // Multiples of the golden ratio spread evenly, and an edge once shown stays as the share grows.
    if (lengths[row] === 0 || (row * 0.6180339887498949) % 1 >= share) continue;
    rows.push(row);
    ink[scene.fates[row]] += lengths[row];
  }
  return { rows, share: share * scene.share, ink };
}

/** The pixels of an edge that lie inside the view (Liang and Barsky's clipping). */
function lengthInView({ x, y, sources, targets }: Scene, view: View, row: number): number {
  const startX = view.scale * x[sources[row]] + view.left;
  const startY = view.scale * y[sources[row]] + view.top;
  const dx = view.scale * (x[targets[row]] - x[sources[row]]) || 1e-6;
  const dy = view.scale * (y[targets[row]] - y[sources[row]]) || 1e-6;
  const atLeft = -startX / dx;
  const atRight = (view.width - startX) / dx;
  const atTop = -startY / dy;
  const atBottom = (view.height - startY) / dy;
  const enters = Math.max(0, Math.min(atLeft, atRight), Math.min(atTop, atBottom));
  const leaves = Math.min(1, Math.max(atLeft, atRight), Math.max(atTop, atBottom));
  return leaves > enters ? (leaves - enters) * Math.sqrt(dx * dx + dy * dy) : 0;
}
