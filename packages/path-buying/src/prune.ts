import {
  checkOptionNames,
  demandOf,
  type EdgeSet,
  factsOf,
  Graph,
  pureStretch,
  quote,
  SpannerError,
  type Subgraph,
  subgraphOf,
  type VertexKey,
  type WorkOptions,
} from '@graph-spanners/core';
import { buyForEdges } from './buy-for-edges';
import { edgesAsPairs, requestsAsPairs } from './listed-pairs';
import { buyPaths } from './race';
import { type Judge, removeSpareEdges } from './remove-spare-edges';
import { membersOf, requestsOf } from './requests';
import { Rerouting } from './rerouting';
import { Sides } from './sides';

/**
 * Some of a subgraph's edges that meet its guarantee, of which no single one can go. It works after
 * any construction: paths are first bought among the subgraph's edges, which sheds most spare ones
 * at once, and then the rest are tried one by one. `graph` is the input that `spanner` came from.
 */
export function prune<Key extends VertexKey>(
  graph: Graph<Key>,
  spanner: Subgraph<Key>,
  work: WorkOptions = {},
): Subgraph<Key> {
  checkOptionNames('prune', work, ['onProgress', 'jobRunner']);
  checkSubgraph(graph, spanner);
  const { guarantee, covers, edgeIds } = spanner;
  const terms = { graph, guarantee };
  const offer = graph.subgraph(edgeIds);
  const demand = demandOf(graph, covers === 'all' ? {} : covers);
  const byEdges = demand.type === 'all' && pureStretch(guarantee) !== undefined;
  const requests = byEdges ? undefined : requestsOf(graph, demand);

  const bought = (
    requests ? buyPaths(terms, requests, offer, work) : buyForEdges(terms, offer, work)
  ).ids();

  const judgeOf = (kept: EdgeSet, candidates: Int32Array): Judge => {
    if (!requests) return new Rerouting(kept, edgesAsPairs(terms), candidates);
    if (requests.type !== 'pairs')
      return new Sides(terms, kept, membersOf(graph, requests), candidates);
    return new Rerouting(kept, requestsAsPairs(terms, requests, work), candidates);
  };
  const terminals =
    requests && requests.type !== 'all' ? [...requests.sources, ...requests.targets] : undefined;
  const kept = removeSpareEdges(terms, offer.subgraph(bought), terminals, judgeOf, work);

  return subgraphOf(
    graph,
    kept.ids().map((edge) => edgeIds[bought[edge]]),
    {
      ...factsOf(spanner),
      parameters: { ...spanner.parameters, pruned: true },
    },
  );
}

function checkSubgraph(graph: Graph, spanner: Subgraph): void {
  if ((spanner?.kind as string) === 'emulator') {
    throw new SpannerError(
      'UNSUPPORTED_INPUT',
      'An emulator cannot be pruned. Use a construction that returns a subgraph.',
    );
  }
  if (!((graph as unknown) instanceof Graph) || !spanner?.edgeIds) {
    throw new SpannerError(
      'INVALID_GRAPH',
      `prune was given ${quote(graph)} and ${quote(spanner)}. ` +
        'Give a Graph, and the result that a construction returned for it.',
    );
  }
  const { order, sources, targets, weights } = spanner.graph;
  const isSame = (edge: number, at: number): boolean =>
    graph.sources[edge] === sources[at] &&
    graph.targets[edge] === targets[at] &&
    graph.weights[edge] === weights[at];
  if (order !== graph.order || !spanner.edgeIds.every(isSame)) {
    throw new SpannerError(
      'INVALID_GRAPH',
      'The spanner was built from another graph. Give prune the graph that it came from.',
    );
  }
}
