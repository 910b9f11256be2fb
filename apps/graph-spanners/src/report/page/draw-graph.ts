import { ADDED, DROPPED, KEPT } from '../page-data';
import { color } from './colors';
import type { Scene } from './scene';
import type { View } from './view';
import type { VisibleEdges } from './visible-edges';

const MOST_DOTS: number = 10_000;

/** One kind of line. Its strength falls as its lines crowd the view. */
export interface Layer {
  readonly fates: readonly number[];
  readonly color: 'muted' | 'kept';
  readonly width: number;
  readonly strength: number;
  readonly dotted?: boolean;
}

export const INPUT_EDGES: Layer = { fates: [DROPPED, KEPT], color: 'muted', width: 1, strength: 1 };
export const KEPT_EDGES: Layer = { fates: [KEPT, ADDED], color: 'kept', width: 1.4, strength: 1 };
export const DROPPED_EDGES: Layer = {
  fates: [DROPPED],
  color: 'muted',
  width: 1,
  strength: 0.55,
  dotted: true,
};

export function drawEdges(
  context: CanvasRenderingContext2D,
  { x, y, sources, targets, fates }: Scene,
  { scale, left, top, width, height }: View,
  { rows, ink }: VisibleEdges,
  layer: Layer,
): void {
  const crowding = layer.fates.reduce((sum, fate) => sum + ink[fate], 0) / (width * height);
  context.save();
  context.strokeStyle = color(layer.color);
  // A line of one device pixel is drawn many times faster than a wider one.
  context.lineWidth = crowding > 0.3 ? 1 / context.getTransform().a : layer.width;
  context.globalAlpha = Math.max(0.03, layer.strength * Math.min(0.9, 0.8 / crowding ** 0.75));
  // In a crowd dots cannot be told apart, and cost much.
  if (layer.dotted && crowding < 1) context.setLineDash([1.5, 3]);
  else if (layer.dotted) context.globalAlpha /= 2;
  for (const row of rows) {
    if (!layer.fates.includes(fates[row])) continue;
    context.beginPath();
    context.moveTo(scale * x[sources[row]] + left, scale * y[sources[row]] + top);
    context.lineTo(scale * x[targets[row]] + left, scale * y[targets[row]] + top);
    context.stroke();
  }
  context.restore();
}

/** Dots for the vertices, unless they would hide the edges, and diamonds for the covered ones. */
export function drawVertices(context: CanvasRenderingContext2D, scene: Scene, view: View): void {
  const inView = (vertices: Iterable<number>): [number, number][] => {
    const points: [number, number][] = [];
    for (const vertex of vertices) {
      const x = view.scale * scene.x[vertex] + view.left;
      const y = view.scale * scene.y[vertex] + view.top;
      if (x < 0 || y < 0 || x > view.width || y > view.height) continue;
      if (points.push([x, y]) > MOST_DOTS) return [];
    }
    return points;
  };
  const radiusFor = (count: number): number =>
    Math.min(3, 0.055 * Math.sqrt((view.width * view.height) / count));

  context.fillStyle = color('ink');
  const dots = inView(scene.x.keys());
  for (const [x, y] of dots) {
    context.beginPath();
    context.arc(x, y, Math.max(0.5, radiusFor(dots.length)), 0, 2 * Math.PI);
    context.fill();
  }

  context.strokeStyle = color('paper');
  context.lineWidth = 1;
  const diamonds = inView(new Set(scene.covered));
  const size = 1 + 2 * radiusFor(diamonds.length);
  for (const [x, y] of diamonds) {
    const diamond = new Path2D(
      `M${x} ${y - size}l${size} ${size} ${-size} ${size} ${-size} ${-size}z`,
    );
    context.fill(diamond);
    context.stroke(diamond);
  }
}
