import { quote, SpannerError } from './errors';
import type { EdgeRecords } from './simple-edges';

/** The user's name for a vertex. The number 1 and the text '1' are different vertices. */
export type VertexKey = string | number;

export type Edge<Key extends VertexKey = VertexKey> = readonly [
  source: Key,
  target: Key,
  weight?: number,
];

const EDGE_SHAPE: string = '[source, target] or [source, target, weight]';

/** Turns keys into indices, in order of first appearance. */
export function indexEdges<Key extends VertexKey>(
  edges: Iterable<Edge<Key>>,
  vertices: Iterable<Key>,
): EdgeRecords & { keys: Key[] } {
  if (typeof edges !== 'object' || edges === null || !(Symbol.iterator in edges)) {
    throw new SpannerError(
      'INVALID_GRAPH',
      `The graph is ${quote(edges)}. Give a Graph, or an array in which each edge is ${EDGE_SHAPE}.`,
    );
  }
  const indices = new Map<Key, number>();
  const indexOf = (key: Key): number => {
    let index = indices.get(key);
    if (index === undefined) indices.set(key, (index = indices.size));
    return index;
  };
  for (const key of vertices) indexOf(checkKey(key, 'The list of vertices'));

  const sources: number[] = [];
  const targets: number[] = [];
  const weights: number[] = [];
  for (const edge of edges) {
    const index = sources.length;
    checkEdge(edge, index);
    sources.push(indexOf(edge[0]));
    targets.push(indexOf(edge[1]));
    if (edge[2] !== undefined) weights.push(edge[2]);
    if (weights.length > 0 && weights.length <= index) {
      throw new SpannerError(
        'MISSING_WEIGHT',
        `Only one of the edges at index 0 and ${index} has a weight. Give all a weight, or none.`,
      );
    }
  }
  return {
    keys: [...indices.keys()],
    sources,
    targets,
    weights: weights.length ? weights : undefined,
  };
}

/** Refuses anything but an edge with two keys; `index` is its place in the input. */
export function checkEdge(edge: unknown, index: number): void {
  if (!Array.isArray(edge) || edge.length < 2 || edge.length > 3) {
    throw new SpannerError(
      'INVALID_GRAPH',
      `The edge at index ${index} is ${quote(edge)}. Write it as ${EDGE_SHAPE}.`,
    );
  }
  if (isKey(edge[0]) && isKey(edge[1])) return;
  for (const end of edge) checkKey(end, `The edge at index ${index}`);
}

function isKey(key: unknown): boolean {
  return typeof key === 'string' || Number.isFinite(key);
}

function checkKey<Key>(key: Key, place: string): Key {
  if (isKey(key)) return key;
  throw new SpannerError(
    'INVALID_GRAPH',
    `${place} has ${quote(key)} as a vertex. Use a string or a finite number.`,
  );
}
