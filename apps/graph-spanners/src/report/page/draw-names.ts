import type { Stop } from '../page-data';
import { color, font } from './theme';
import { shows, type View } from './view';

const HEIGHT: number = 14;
const LONGEST: number = 24;
/** Half the side of the square around a stop that no name may cover. */
const CLEARANCE: number = 10;

/** Of the plate behind a name, in hexadecimal. */
const PLATE_OPACITY: string = 'd9';

interface Area {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** Names the stops in order, skipping those that find no room or cover a pin. */
export function drawNames(
  context: CanvasRenderingContext2D,
  view: View,
  stops: readonly Stop[],
  pins: readonly Stop[],
): void {
  context.save();
  context.font = font('12px');
  context.textBaseline = 'middle';
  const taken = pins.map((pin) => around(view, pin, CLEARANCE));
  const named = new Set<string>();
  for (const stop of stops) {
    const isPin = pins.some(({ name }) => name === stop.name);
    const spot = around(view, stop, isPin ? CLEARANCE : CLEARANCE / 2);
    if (named.has(stop.name) || !shows(view, stop.x, stop.y)) continue;
    const text = stop.name.length > LONGEST ? `${stop.name.slice(0, LONGEST - 1)}…` : stop.name;
    const area = placesBeside(spot, context.measureText(text).width, view).find((place) =>
      taken.every((other) => !overlap(place, other)),
    );
    if (!area) continue;
    named.add(stop.name);
    taken.push({ ...area, left: area.left - 6, right: area.right + 6 });
    context.fillStyle = `${color('paper')}${PLATE_OPACITY}`;
    context.fillRect(area.left - 2, area.top, area.right - area.left + 4, HEIGHT);
    context.fillStyle = color('ink');
    context.fillText(text, area.left, area.top + HEIGHT / 2 + 0.5);
  }
  context.restore();
}

/** Above, below, right and left of a spot, as far as they are in view. */
function placesBeside(spot: Area, width: number, view: View): Area[] {
  const centred = (spot.left + spot.right - width) / 2;
  const inside = Math.max(2, Math.min(centred, view.width - width - 2));
  const level = (spot.top + spot.bottom - HEIGHT) / 2;
  return [
    [inside, spot.top - HEIGHT - 1],
    [inside, spot.bottom + 1],
    [spot.right + 2, level],
    [spot.left - width - 2, level],
  ]
    .map(([left, top]) => ({ left, top, right: left + width, bottom: top + HEIGHT }))
    .filter(({ left, top }) => left >= 0 && top >= 0)
    .filter(({ right, bottom }) => right <= view.width && bottom <= view.height);
}

function around(view: View, stop: Stop, reach: number): Area {
  const [x, y] = [view.scale * stop.x + view.left, view.scale * stop.y + view.top];
  return { left: x - reach, right: x + reach, top: y - reach, bottom: y + reach };
}

function overlap(a: Area, b: Area): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
