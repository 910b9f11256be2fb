import { DisjointSets } from '@graph-spanners/core';
import type { DetourLimit, EdgeList } from './edge-list';
import { EdgeSearches } from './edge-searches';
import { GrowingRows } from './growing-rows';
import { suitsTwoHops, type TwoHops, twoHopsOf } from './two-hops';

/** What sorting an edge and asking about it cost before any search, in arcs read. */
export const QUESTION_WORK: number = 8;

/** The edges kept so far, and whether they offer another edge a detour within its limit. */
export class Detours {
  readonly edges: EdgeList;
  readonly limitFor: DetourLimit;
  /** False if every edge within one component is to get a search of its own. */
  readonly shortcuts: boolean;
  /** One and the same in an undirected graph. */
  readonly outgoing: GrowingRows;
  readonly incoming: GrowingRows;
  readonly searches: EdgeSearches;
  /** What all has cost, and what the searches cost that found a detour. */
  work: number = 0;
  workOnSpanned: number = 0;

  readonly #kept: Int32Array;
  #keptCount: number = 0;
  /** Told of the first `#joined` kept edges only: in a dense graph it may never be asked. */
  readonly #components: DisjointSets;
  #componentCount: number;
  #joined: number = 0;
  #twoHops: TwoHops | undefined;

  constructor(edges: EdgeList, kept: Int32Array, limitFor: DetourLimit, shortcuts: boolean) {
    const { order, directed, sources, targets, maxWeight } = edges;
    const outDegrees = new Int32Array(order);
    const inDegrees = directed ? new Int32Array(order) : outDegrees;
    countEnds(kept, sources, outDegrees);
    countEnds(kept, targets, inDegrees);
    const meanDegree = ((directed ? 1 : 2) * edges.size) / order;
    this.edges = edges;
    this.limitFor = limitFor;
    this.shortcuts = shortcuts;
    this.outgoing = new GrowingRows(outDegrees, meanDegree);
    this.incoming = directed ? new GrowingRows(inDegrees, meanDegree) : this.outgoing;
    this.searches = new EdgeSearches(this.outgoing, this.incoming, shortcuts);
    this.#kept = new Int32Array(edges.size);
    this.#components = new DisjointSets(order);
    this.#componentCount = order;
    this.#addAll(kept);
    if (shortcuts && limitFor(maxWeight) >= 3 * maxWeight && suitsTwoHops(edges)) {
      this.#twoHops = twoHopsOf(edges, limitFor, this.outgoing, this.incoming);
    }
  }

  get keptIds(): Int32Array {
    return this.#kept.slice(0, this.#keptCount);
  }

  /** Greedy's step for each edge in turn, until the searches have read `allowance` arcs. */
  addUnspanned(ids: Int32Array, allowance: number): void {
    const { sources, targets } = this.edges;
    for (let at = 0; at < ids.length && this.searches.work < allowance; at++) {
      const edge = ids[at];
      if (this.spans(edge)) continue;
      this.#add(edge);
      if (this.#twoHops?.link(sources[edge], targets[edge]) === false) this.#twoHops = undefined;
    }
  }

  #addAll(ids: Int32Array): void {
    for (let at = 0; at < ids.length; at++) this.#add(ids[at]);
  }

  #add(edge: number): void {
    const { sources, targets, weights } = this.edges;
    this.#kept[this.#keptCount++] = edge;
    this.outgoing.insert(sources[edge], targets[edge], weights[edge]);
    this.incoming.insert(targets[edge], sources[edge], weights[edge]);
  }

  /** The exact answer. */
  spans(edge: number): boolean {
    const { sources, targets, weights, repeats } = this.edges;
    const { outgoing, searches } = this;
    this.work += QUESTION_WORK;
    const limit = this.limitFor(weights[edge]);
    const twoHops = limit >= 3 * outgoing.maxWeight ? this.#twoHops : undefined;
    if (twoHops?.withinThree(sources[edge], targets[edge])) return true;
    const fewestHops = twoHops ? 4 : repeats ? 1 : 2;
    if (this.shortcuts && fewestHops * outgoing.minWeight > limit) return false;
    if (!this.connects(sources[edge], targets[edge])) return false;

    const before = searches.work;
    const spanned = searches.within(sources[edge], targets[edge], limit);
    this.work += searches.work - before;
    if (spanned) this.workOnSpanned += QUESTION_WORK + searches.work - before;
    return spanned;
  }

  /** With direction ignored, so it can only show that there is no route. */
  connects(source: number, target: number): boolean {
    const { sources, targets } = this.edges;
    const components = this.#components;
    while (this.#componentCount > 1 && this.#joined < this.#keptCount) {
      const edge = this.#kept[this.#joined++];
      this.#componentCount -= +components.union(sources[edge], targets[edge]);
    }
    return components.find(source) === components.find(target);
  }

  /**
   * Drops the edges that the two-hop table shows to be spanned, moves the rest to the front, and
   * counts them. Any three kept edges are short enough when three of the heaviest are.
   */
  dropWithinThreeHops(ids: Int32Array): number {
    return this.#twoHops?.dropWithinThree(ids, 3 * this.outgoing.maxWeight) ?? ids.length;
  }
}

function countEnds(ids: Int32Array, ends: Int32Array, counts: Int32Array): void {
  for (let at = 0; at < ids.length; at++) counts[ends[ids[at]]]++;
}
