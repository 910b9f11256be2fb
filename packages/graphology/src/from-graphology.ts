import {
  type AttributeColumns,
  checkOptionNames,
  Graph,
  quote,
  SpannerError,
} from '@graph-spanners/core';
import type { AbstractGraph, Attributes, EdgeMapper } from 'graphology-types';

/** A graphology graph of any type, with or without parallel edges. */
export type GraphologyGraph = AbstractGraph;

export interface WeightOptions<Source extends GraphologyGraph = GraphologyGraph> {
  /**
   * An attribute's name, a function of the edge, or null to count hops. The default is 'weight'.
   * An edge that has no weight weighs 1.
   */
  readonly getEdgeWeight?:
    | string
    | EdgeMapper<
        number | undefined,
        ReturnType<Source['getNodeAttributes']>,
        ReturnType<Source['getEdgeAttributes']>
      >
    | null;
}

export interface Conversion {
  /** Undirected, with no loops, and with the lightest of parallel edges. */
  readonly graph: Graph<string>;
  /** The graphology key of each of its edges. */
  readonly edgeKeys: readonly string[];
}

/** Copies a graphology graph, with its keys and attributes. */
export function fromGraphology<Source extends GraphologyGraph>(
  source: Source,
  options: WeightOptions<Source> = {},
): Conversion {
  checkGraphology(source);
  checkOptionNames('fromGraphology', options, ['getEdgeWeight']);
  const keys = source.nodes();
  const indices = new Map(keys.map((key, vertex) => [key, vertex]));
  const [sources, targets] = [new Int32Array(source.size), new Int32Array(source.size)];
  const allKeys: string[] = [];
  source.forEachEdge((key, _, from, to) => {
    sources[allKeys.length] = indices.get(from) as number;
    targets[allKeys.length] = indices.get(to) as number;
    allKeys.push(key);
  });

  const vertices = { order: keys.length, keys };
  const weights = weightsOf(source, (options as WeightOptions).getEdgeWeight);
  // A first pass settles which edges stay, with their keys as the only attribute.
  const simple = Graph.fromArrays({
    ...vertices,
    sources,
    targets,
    weights,
    attributes: { edges: new Map([['key', allKeys]]) },
  });
  const edgeKeys = simple.attributes.edges.get('key') as string[];
  const graph = Graph.fromArrays({
    ...vertices,
    sources: simple.sources,
    targets: simple.targets,
    weights: weights && simple.weights,
    attributes: {
      graph: new Map(Object.entries(source.getAttributes())),
      vertices: columnsOf(keys, (key) => source.getNodeAttributes(key)),
      edges: columnsOf(edgeKeys, (key) => source.getEdgeAttributes(key)),
    },
  });
  return { graph, edgeKeys };
}

export function checkGraphology(value: unknown): void {
  const { addUndirectedEdgeWithKey, dropNode } = Object(value) as Partial<GraphologyGraph>;
  if (typeof addUndirectedEdgeWithKey === 'function' && typeof dropNode === 'function') return;
  throw new SpannerError(
    'INVALID_GRAPH',
    `The graph is ${quote(value)}. Give an instance of graphology's Graph.`,
  );
}

/** Undefined if no edge has a weight. */
function weightsOf(
  source: GraphologyGraph,
  getter: WeightOptions['getEdgeWeight'] = 'weight',
): number[] | undefined {
  if (getter === null) return undefined;
  if (typeof getter !== 'string' && typeof getter !== 'function') {
    throw new SpannerError(
      'INVALID_OPTION',
      `\`getEdgeWeight\` is ${quote(getter)}. Give an attribute's name, a function or null.`,
    );
  }
  const weightOf: EdgeMapper<unknown> =
    typeof getter === 'function'
      ? getter
      : (_, attributes) => (Object.hasOwn(attributes, getter) ? attributes[getter] : undefined);
  let hasAny = false;
  const weights = source.mapEdges((...edge): number => {
    const weight = weightOf(...edge);
    if (weight === undefined || weight === null) return 1;
    hasAny = true;
    if (typeof weight === 'number' && weight >= 0 && weight < Infinity) return weight;
    throw new SpannerError(
      'INVALID_WEIGHT',
      `The edge from ${quote(edge[2])} to ${quote(edge[3])} has the weight ${quote(weight)}. ` +
        'Give a finite number that is not negative, or count hops with `getEdgeWeight: null`.',
    );
  });
  if (hasAny) return weights;
  if (getter === 'weight' || source.size === 0) return undefined;
  throw new SpannerError(
    'MISSING_WEIGHT',
    `\`getEdgeWeight\` is ${quote(getter)}, which gives no edge a weight. Correct it, or count hops with \`getEdgeWeight: null\`.`,
  );
}

function columnsOf(
  keys: readonly string[],
  attributesOf: (key: string) => Attributes,
): AttributeColumns {
  const columns = new Map<string, unknown[]>();
  keys.forEach((key, row) => {
    for (const [name, value] of Object.entries(attributesOf(key))) {
      const column = columns.get(name) ?? [];
      column[row] = value;
      columns.set(name, column);
    }
  });
  return columns;
}
