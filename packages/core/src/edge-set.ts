import { type Adjacency, emptyAdjacency, link, unlink } from './adjacency';
import type { Graph } from './graph';

/** The edges of a graph that a construction has kept so far. Searches can run on it as it grows. */
export class EdgeSet {
  readonly graph: Graph;
  readonly #members: Uint8Array;
  #size: number = 0;
  #adjacency: Adjacency | undefined;

  constructor(graph: Graph, edgeIds: Iterable<number> = []) {
    this.graph = graph;
    this.#members = new Uint8Array(graph.size);
    this.addAll(edgeIds);
  }

  get size(): number {
    return this.#size;
  }

  /** The kept edges' rows, with the graph's edge ids. Built on first use, then kept current. */
  get adjacency(): Adjacency {
    if (!this.#adjacency) {
      this.#adjacency = emptyAdjacency(this.graph.degrees);
      for (const edge of this.ids()) link(this.#adjacency, this.graph, edge);
    }
    return this.#adjacency;
  }

  has(edge: number): boolean {
    return this.#members[edge] === 1;
  }

  /** Returns whether the edge is new. */
  add(edge: number): boolean {
    if (this.#members[edge] !== 0) return false;
    this.#members[edge] = 1;
    this.#size++;
    if (this.#adjacency) link(this.#adjacency, this.graph, edge);
    return true;
  }

  addAll(edgeIds: Iterable<number>): void {
    for (const edge of edgeIds) this.add(edge);
  }

  /** Adds every edge of the graph at this vertex. */
  addIncident(vertex: number): void {
    const { starts, ends, edgeIds } = this.graph.adjacency;
    for (let arc = starts[vertex]; arc < ends[vertex]; arc++) this.add(edgeIds[arc]);
  }

  /** Returns whether the edge was there. */
  delete(edge: number): boolean {
    if (!this.has(edge)) return false;
    this.#members[edge] = 0;
    this.#size--;
    if (this.#adjacency) {
      unlink(this.#adjacency, this.graph.sources[edge], edge);
      unlink(this.#adjacency, this.graph.targets[edge], edge);
    }
    return true;
  }

  /** The kept edges in rising order of id. */
  ids(): Int32Array {
    const ids = new Int32Array(this.#size);
    for (let edge = 0, at = 0; at < ids.length; edge++) if (this.#members[edge]) ids[at++] = edge;
    return ids;
  }
}
