import { pointer, select } from 'd3-selection';
import {
  type D3ZoomEvent,
  zoom,
  type ZoomBehavior,
  zoomIdentity,
  type ZoomTransform,
} from 'd3-zoom';
import type { RoutePair, Stop } from '../page-data';
import { percent } from '../wording';
import { drawEdges, drawVertices, DROPPED_EDGES, INPUT_EDGES, KEPT_EDGES } from './draw-graph';
import { drawPins, drawRoutes } from './draw-routes';
import { byId, drawToFit } from './elements';
import type { Scene } from './scene';
import { type Box, boxAround, freshContext, type View, viewOf } from './view';
import { visibleEdges } from './visible-edges';

const MARGIN: number = 16;
const MOST_ZOOM: number = 4096;
/** How far from a vertex a click may land, in pixels. */
const REACH: number = 24;
/** While the maps move their last drawing is stretched; they are drawn anew after this pause. */
const PAUSE_MS: number = 80;

/** The maps of the input and of the spanner, which zoom and move as one. */
export class Maps {
  readonly #scene: Scene;
  readonly #box: Box;
  readonly #frames: readonly HTMLElement[] = [byId('map-before'), byId('map-after')];
  readonly #zoom: ZoomBehavior<HTMLElement, unknown> = zoom();
  #transform: ZoomTransform = zoomIdentity;
  #drawnAt: ZoomTransform = zoomIdentity;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #ends: readonly Stop[] = [];
  #routes: RoutePair | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#box = boxAround(scene.x, scene.y);
    const shape = Math.min(Math.max(this.#box.width / this.#box.height || 1.8, 0.9), 1.8);
    for (const frame of this.#frames) frame.style.aspectRatio = String(shape);
    this.#zoom
      .scaleExtent([1, MOST_ZOOM])
      .clickDistance(4)
      .filter((event) => this.#isForMap(event))
      .on('zoom', (event) => this.#follow(event));
    const first = select(this.#frames[0]);
    for (const frame of this.#frames) select(frame).call(this.#zoom).on('dblclick.zoom', null);
    byId('zoom-in').onclick = () => this.#zoom.scaleBy(first, 2);
    byId('zoom-out').onclick = () => this.#zoom.scaleBy(first, 1 / 2);
    byId('zoom-reset').onclick = () => this.#zoom.transform(first, zoomIdentity);
    byId('show-dropped').onchange = () => this.#draw();
    drawToFit(this.#frames[0], () => {
      const { width, height } = this.#view();
      this.#zoom.translateExtent([
        [0, 0],
        [width, height],
      ]);
      if (this.#transform.k > 1) this.#zoom.transform(first, zoomIdentity);
      this.#draw();
    });
  }

  /** Calls back with each vertex that is clicked, and names the one under the pointer. */
  onPick(pick: (vertex: number) => void): void {
    for (const frame of this.#frames) {
      frame.classList.add('pickable');
      frame.onmousemove = (event) =>
        (frame.title = this.#scene.names[this.#vertexAt(event, frame)] ?? '');
      frame.onclick = (event) => {
        const vertex = this.#vertexAt(event, frame);
        if (vertex >= 0) pick(vertex);
      };
    }
  }

  mark(ends: readonly Stop[], routes?: RoutePair): void {
    this.#ends = ends;
    this.#routes = routes;
    this.#drawMarks();
  }

  #view(): View {
    const whole = viewOf(this.#box, this.#frames[0], MARGIN);
    const [left, top] = this.#transform.apply([whole.left, whole.top]);
    return { ...whole, scale: whole.scale * this.#transform.k, left, top };
  }

  /** Leaves the wheel, and one finger on a whole map, to scroll the page. */
  #isForMap(event: WheelEvent | TouchEvent | MouseEvent): boolean {
    if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
    if ('touches' in event) return event.touches.length > 1 || this.#transform.k > 1;
    return event.button === 0;
  }

  #follow({ transform }: D3ZoomEvent<HTMLElement, unknown>): void {
    if (transform === this.#transform) return;
    this.#transform = transform;
    const k = transform.k / this.#drawnAt.k;
    const [x, y] = [transform.x - k * this.#drawnAt.x, transform.y - k * this.#drawnAt.y];
    for (const frame of this.#frames) {
      this.#zoom.transform(select(frame), transform);
      frame.classList.toggle('zoomed', transform.k > 1);
      canvasesOf(frame).edges.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    }
    this.#drawMarks();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#draw(), PAUSE_MS);
  }

  #draw(): void {
    const view = this.#view();
    const edges = visibleEdges(this.#scene, view);
    const withDropped = byId<HTMLInputElement>('show-dropped').checked;
    const layers = [[INPUT_EDGES], withDropped ? [DROPPED_EDGES, KEPT_EDGES] : [KEPT_EDGES]];
    this.#frames.forEach((frame, at) => {
      const canvas = canvasesOf(frame).edges;
      canvas.style.transform = '';
      const context = freshContext(canvas, view);
      for (const layer of layers[at]) drawEdges(context, this.#scene, view, edges, layer);
      drawVertices(context, this.#scene, view);
    });
    this.#drawnAt = this.#transform;
    const more = edges.share < this.#scene.share ? ' Zoom in to see more.' : '';
    byId('thinning').textContent =
      edges.share < 1
        ? `Both maps draw only ${percent(edges.share)} of the edges in view.${more}`
        : '';
    this.#drawMarks();
  }

  #drawMarks(): void {
    const view = this.#view();
    const routes = [{ before: this.#routes?.before }, { after: this.#routes?.after }];
    this.#frames.forEach((frame, at) => {
      const context = freshContext(canvasesOf(frame).marks, view);
      drawRoutes(context, view, routes[at]);
      drawPins(context, view, this.#ends);
    });
  }

  #vertexAt(event: MouseEvent, frame: HTMLElement): number {
    const { scale, left, top } = this.#view();
    const [atX, atY] = pointer(event, frame);
    const { x, y } = this.#scene;
    let nearest = -1;
    let least = REACH ** 2;
    for (let vertex = 0; vertex < x.length; vertex++) {
      const squared = (scale * x[vertex] + left - atX) ** 2 + (scale * y[vertex] + top - atY) ** 2;
      if (squared < least) [nearest, least] = [vertex, squared];
    }
    return nearest;
  }
}

function canvasesOf(frame: HTMLElement): Record<'edges' | 'marks', HTMLCanvasElement> {
  const [edges, marks] = frame.querySelectorAll('canvas');
  return { edges, marks };
}
