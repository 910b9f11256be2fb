import { atMost, EdgeSet, type Graph } from '@graph-spanners/core';
import { FallingDistances } from '@graph-spanners/shortest-paths';
import { brokenGuarantee } from './broken-guarantee';
import type { CheapestPath } from './cheapest-path';
import type { Needs } from './limits';
import type { Survey } from './survey';

/** The edges on offer, and the searches of them that all buyers share. */
export interface Market {
  readonly graph: Graph;
  readonly survey: Survey;
  readonly cheapest: CheapestPath;
}

/**
 * How a buyer chooses among the edges at a target that would each bring it within its limit.
 *
 * - `direct`: the least route plus twice the edge, then the neighbour of highest degree.
 * - `popular`: the lightest edge, then the neighbour with the most kept edges.
 * - `route`: no such choice. It prices whole routes, which may need several new edges.
 */
export type Taste = 'direct' | 'popular' | 'route';

/** A growing set of edges, which buys more wherever a pair is over its limit. */
export class Buyer {
  readonly kept: EdgeSet;

  private readonly market: Market;
  private readonly taste: Taste;
  private readonly current: FallingDistances;

  constructor(market: Market, taste: Taste) {
    this.market = market;
    this.taste = taste;
    this.kept = new EdgeSet(market.graph);
    this.current = new FallingDistances(this.kept);
  }

  /** Brings every target within its limit for good, as distances only fall. True if it bought. */
  meet(needs: Needs, keepAlive?: () => void): boolean {
    const { size } = this.kept;
    const { source, targets, limits } = needs;
    let farthest = 0;
    for (let at = 0; at < limits.length; at++) farthest = Math.max(farthest, limits[at]);
    const { distance } = this.current.from(source, farthest);
    for (let at = 0; at < targets.length; at++) {
      if (distance[targets[at]] <= limits[at]) continue;
      const edge = this.taste === 'route' ? -1 : this.lastEdge(targets[at], limits[at]);
      if (edge >= 0) this.current.add(edge);
      else {
        this.buyRoute(needs, targets[at], limits[at]);
        keepAlive?.();
      }
    }
    return this.kept.size > size;
  }

  /** Between all pairs the nearer targets are served already, so one edge is nearly always enough. */
  private lastEdge(target: number, limit: number): number {
    const { adjacency, degrees } = this.market.graph;
    const { starts, ends, neighbors, edgeIds, weights } = adjacency;
    const { starts: keptStarts, ends: keptEnds } = this.kept.adjacency;
    const { distance } = this.current;
    const direct = this.taste === 'direct';
    let [best, bestPrice, bestRank] = [-1, Infinity, 0];
    for (let arc = starts[target]; arc < ends[target]; arc++) {
      const neighbor = neighbors[arc];
      const length = distance[neighbor] + weights[arc];
      if (length > limit) continue;
      const price = direct ? length / 2 + weights[arc] : weights[arc];
      const keptDegree = direct ? 0 : keptEnds[neighbor] - keptStarts[neighbor];
      const rank = keptDegree * degrees.length + degrees[neighbor];
      if (price < bestPrice || (price === bestPrice && rank > bestRank)) {
        [best, bestPrice, bestRank] = [edgeIds[arc], price, rank];
      }
    }
    return best;
  }

  private buyRoute({ source, targets }: Needs, target: number, limit: number): void {
    const { kept, current } = this;
    const { graph, survey, cheapest } = this.market;
    const { paths } = survey.from(source, targets);
    if (!atMost(paths.distance[target], limit)) throw brokenGuarantee(graph, source, target);
    for (const edge of cheapest.to(target, limit, kept, current.distance, survey))
      current.add(edge);
    // That route was summed from its other end, and rounding can tell.
    if (current.distance[target] > limit)
      for (const edge of paths.edgesTo(target)) current.add(edge);
  }
}
