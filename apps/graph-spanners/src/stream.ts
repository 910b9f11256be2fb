import {
  checkOptionNames,
  DEFAULT_STRETCH,
  type Edge,
  EdgeIndexer,
  Graph,
  type GraphArrays,
  linear,
  type Subgraph,
  subgraphOf,
  type VertexKey,
} from '@graph-spanners/core';
import { StreamingGreedy } from '@graph-spanners/multiplicative';

export interface StreamOptions {
  /** Default 3. */
  readonly stretch?: number;
}

/**
 * A spanner of edges that are seen once, in any order. Holds only the vertices and the kept edges.
 * No input is left for the result's `edgeIds` to refer to, so they number its own edges.
 */
export async function streamSpanner<Key extends VertexKey>(
  edges: AsyncIterable<Edge<Key>> | Iterable<Edge<Key>>,
  options: StreamOptions = {},
): Promise<Subgraph<Key>> {
  checkOptionNames('streamSpanner', options, ['stretch']);
  const { stretch = DEFAULT_STRETCH } = options;
  const greedy = new StreamingGreedy({ stretch });
  const indexer = new EdgeIndexer<Key>();
  for await (const edge of edges) {
    const weight = indexer.check(edge);
    greedy.add(indexer.indexOf(edge[0]), indexer.indexOf(edge[1]), weight);
  }
  const { keys, weighted } = indexer;
  return streamResult(greedy.toArrays(), stretch, weighted, { order: keys.length, keys });
}

export function streamResult<Key extends VertexKey>(
  { sources, targets, weights }: ReturnType<StreamingGreedy['toArrays']>,
  stretch: number,
  weighted: boolean,
  vertices: Pick<GraphArrays<Key>, 'order' | 'keys'>,
): Subgraph<Key> {
  const kept = Graph.fromArrays({
    ...vertices,
    sources,
    targets,
    weights: weighted ? weights : undefined,
  });
  return subgraphOf(
    kept,
    kept.sources.map((_, edge) => edge),
    {
      algorithm: 'streaming-greedy',
      guarantee: linear({ stretch }),
      covers: 'all',
      certainty: 'by-construction',
      seed: null,
      parameters: { stretch },
      warnings: [],
    },
  );
}
