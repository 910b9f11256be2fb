import { Graph, SpannerError } from '@graph-spanners/core';
import type { ReadFormat } from '../format-names';
import { Columns } from './columns';
import { mix } from './mix';
import { counted, type Reading } from './reading';
import { Records } from './records';
import { Weights } from './weights';

/** A graph, and how it was read. */
export interface GraphFile extends Graph<string> {
  readonly format: ReadFormat;
  /** The column, attribute or field that gave the weights. Null if there are none. */
  readonly weightFrom: string | null;
  /** Every guess that was made, and everything that was dropped or merged. */
  readonly warnings: string[];
  /** A SteinLib file's terminals. */
  readonly terminals: string[] | null;
}

export interface Vertices {
  readonly size: number;
  keyOf(vertex: number): string;
}

/** `arcs` is for formats that write an undirected edge as two arcs: only a lone arc is directed. */
export type Direction = 'undirected' | 'directed' | 'arcs';

export const DIRECTED_WARNING: string =
  'Directed edges were read as undirected, so the guarantee is about undirected distances.';

/** What a format's reader fills in. `finish` applies the rules that all formats share. */
export class Draft {
  readonly reading: Reading;
  readonly records: Records;
  readonly weights: Weights;
  readonly graphAttributes: Map<string, unknown> = new Map();
  readonly vertexColumns: Columns;
  readonly edgeColumns: Columns;
  direction: Direction = 'undirected';
  terminals: number[] | null = null;
  /** An edge attribute that equals the weights, and so need not be held twice. */
  weightAttribute: string | undefined;

  constructor(reading: Reading) {
    this.reading = reading;
    this.records = new Records(reading);
    this.weights = new Weights(reading);
    this.vertexColumns = new Columns(reading);
    this.edgeColumns = new Columns(reading);
  }

  finish(format: ReadFormat, vertices: Vertices): GraphFile {
    const { reading, records } = this;
    reading.line = 0;
    this.weights.settle();
    this.vertexColumns.makeCoordinatesNumeric();
    const graph = this.#graph(vertices);

    if (this.weightAttribute !== undefined) {
      (graph.attributes.edges as Map<string, ArrayLike<unknown>>).set(
        this.weightAttribute,
        graph.weights,
      );
    }

    let loops = 0;
    for (let at = 0; at < records.count; at++)
      if (records.sources[at] === records.targets[at]) loops++;
    const isPaired = this.direction === 'arcs' && this.isSymmetric();
    const repeats = (records.count - loops) / (isPaired ? 2 : 1) - graph.size;
    if (this.direction !== 'undirected' && !isPaired) reading.warn(DIRECTED_WARNING);
    if (repeats > 0) {
      reading.warn(
        `Merged ${counted(repeats, 'repeated edge')}${graph.weighted ? '; the lightest stays' : ''}.`,
      );
    }
    if (loops > 0) reading.warn(`Dropped ${counted(loops, 'self-loop')}.`);
    if (records.count === 0) reading.warn('The file has no edges.');

    const terminals = this.terminals?.map((vertex) => graph.keyOf(vertex)) ?? null;
    const { warnings } = reading;
    return Object.assign(graph, { format, weightFrom: this.weights.from, warnings, terminals });
  }

  /** Whether each arc has a twin that runs the other way: then their hashes cancel out. */
  isSymmetric(): boolean {
    const { count, sources, targets, weights } = this.records;
    const bits = weights && new Int32Array(weights.buffer);
    let balance = 0;
    for (let at = 0; at < count; at++) {
      let hash = mix(
        mix(Math.min(sources[at], targets[at]) + 1) + Math.max(sources[at], targets[at]),
      );
      if (bits) hash = mix(mix(hash + bits[2 * at]) + bits[2 * at + 1]);
      balance = (balance + Math.sign(sources[at] - targets[at]) * hash) | 0;
    }
    return balance === 0;
  }

  #graph(vertices: Vertices): Graph<string> {
    const { count, sources, targets } = this.records;
    try {
      return Graph.fromArrays({
        order: vertices.size,
        keys: remembered(vertices),
        sources: sources.subarray(0, count),
        targets: targets.subarray(0, count),
        weights:
          this.weights.from === null ? undefined : this.records.allWeights().subarray(0, count),
        attributes: {
          graph: this.graphAttributes,
          vertices: this.vertexColumns.byName,
          edges: this.edgeColumns.byName,
        },
      });
    } catch (error) {
      throw error instanceof SpannerError ? this.reading.error(error.message, error.code) : error;
    }
  }
}

/** Makes each key's string once, and only if it is asked for. */
function remembered(vertices: Vertices): (vertex: number) => string {
  let keys: string[] | undefined;
  return (vertex) =>
    ((keys ??= new Array<string>(vertices.size))[vertex] ??= vertices.keyOf(vertex));
}
