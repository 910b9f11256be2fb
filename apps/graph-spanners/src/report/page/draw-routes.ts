import type { Route, RoutePair, Stop } from '../page-data';
import { color } from './colors';
import type { View } from './view';

const PIN_RADIUS: number = 9;
const LABEL_HEIGHT: number = 14;
const LONGEST_LABEL: number = 24;

/** The spanner's route as a wide band, and on it the input's as a dashed line. */
export function drawRoutes(
  context: CanvasRenderingContext2D,
  view: View,
  { before, after }: Partial<Pick<RoutePair, 'before' | 'after'>>,
): void {
  context.save();
  context.lineJoin = 'round';
  const stroke = (route: Route, style: string, width: number, dashes: number[] = []): void => {
    context.beginPath();
    for (let at = 0; at < route.line.length; at += 2) {
      context.lineTo(
        view.scale * route.line[at] + view.left,
        view.scale * route.line[at + 1] + view.top,
      );
    }
    context.strokeStyle = style;
    context.lineWidth = width;
    context.setLineDash(dashes);
    context.stroke();
  };
  if (before) stroke(before, color('paper'), 6);
  if (after) {
    stroke(after, color('paper'), 10);
    stroke(after, color('detour'), 6);
  }
  if (before) stroke(before, color('ink'), 2.5, [7, 5]);
  context.restore();
}

/** Marks a route's ends with A and B. */
export function drawPins(
  context: CanvasRenderingContext2D,
  view: View,
  ends: readonly Stop[],
): void {
  context.save();
  context.font = 'bold 11px system-ui, sans-serif';
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.strokeStyle = color('paper');
  context.lineWidth = 2;
  ends.forEach((stop, at) => {
    const [x, y] = [view.scale * stop.x + view.left, view.scale * stop.y + view.top];
    context.beginPath();
    context.arc(x, y, PIN_RADIUS, 0, 2 * Math.PI);
    context.fillStyle = color('ink');
    context.fill();
    context.stroke();
    context.fillStyle = color('paper');
    context.fillText('AB'[at], x, y + 0.5);
  });
  context.restore();
}

/** Names up to `most` stops in the view, in the given order, skipping those that find no room. */
export function drawNames(
  context: CanvasRenderingContext2D,
  view: View,
  stops: readonly Stop[],
  most: number,
): void {
  context.save();
  context.font = '12px system-ui, sans-serif';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 4;
  context.strokeStyle = color('paper');
  context.fillStyle = color('ink');
  const taken: { left: number; right: number; y: number }[] = [];
  for (const stop of stops) {
    if (taken.length === most) break;
    const [x, middle] = [view.scale * stop.x + view.left, view.scale * stop.y + view.top];
    if (x < 0 || x > view.width || middle < 0 || middle > view.height) continue;
    const text =
      stop.name.length > LONGEST_LABEL ? `${stop.name.slice(0, LONGEST_LABEL - 1)}…` : stop.name;
    const { width } = context.measureText(text);
    const left = Math.max(4, Math.min(x - width / 2, view.width - width - 4));
    const offset = PIN_RADIUS + LABEL_HEIGHT / 2 + 1;
    const y = [middle - offset, middle + offset].find(
      (y) =>
        y > LABEL_HEIGHT / 2 &&
        taken.every(
          (box) =>
            Math.abs(box.y - y) > LABEL_HEIGHT || box.right < left || box.left > left + width,
        ),
    );
    if (y === undefined) continue;
    taken.push({ left: left - 6, right: left + width + 6, y });
    context.strokeText(text, left, y);
    context.fillText(text, left, y);
  }
  context.restore();
}
