import { EdgeSet, type Graph, type WorkOptions } from '@graph-spanners/core';
import { BoundedSearch } from '@graph-spanners/shortest-paths';
import { Detours } from './detours';
import { byUsefulness } from './edge-order';
import { pathLimit, type Terms } from './limits';
import { buyShortEdges } from './short-edges';

/** Edges of `offer` that keep a pure stretch between all pairs, with only local searches. */
export function buyForEdges(terms: Terms, offer: Graph, work: WorkOptions): EdgeSet {
  const kept = new EdgeSet(offer);
  buyShortEdges(terms, kept, work);

  // The input's other edges may have relied on offered ones that were passed over.
  const { size, sources, targets, weights } = terms.graph;
  const search = new BoundedSearch({ ...kept.adjacency, minWeight: offer.minWeight });
  const detours = new Detours(offer);
  byUsefulness(terms.graph).forEach((edge, done) => {
    if (done % 64 === 0) work.onProgress?.({ phase: 'buying detours', done, total: size });
    const limit = pathLimit(terms, weights[edge], weights[edge]);
    if (search.lengthWithin(sources[edge], targets[edge], limit) <= limit) return;
    kept.addAll(detours.promised(sources[edge], targets[edge], limit));
  });
  return kept;
}
