import { EdgeSet, type Graph, type Job, runJob, type WorkOptions } from '@graph-spanners/core';

/** Work that finds some edges for each of many sources. */
export interface SourcesInput {
  readonly graph: Graph;
  readonly sources: Int32Array;
}

const MOST_PARTS: number = 8192;

function partsFor({ sources }: SourcesInput): number {
  return Math.min(sources.length, MOST_PARTS);
}

/**
 * What a thread does for one part. It leaves out the edges that it has sent before, so that all its
 * outputs together are no larger than the graph. Their union does not depend on the order of parts.
 */
export function newEdgesOfPart(
  input: SourcesInput,
  edgesFor: (source: number) => Iterable<number>,
): (part: number) => Int32Array {
  const { graph, sources } = input;
  const sent = new EdgeSet(graph);
  return (part) => {
    const edges: number[] = [];
    for (let at = part; at < sources.length; at += partsFor(input)) {
      for (const edge of edgesFor(sources[at])) if (sent.add(edge)) edges.push(edge);
    }
    return Int32Array.from(edges);
  };
}

/** Runs a job whose parts come from `newEdgesOfPart`, and keeps all that it finds. */
export function keepEdges<Input extends SourcesInput>(
  kept: EdgeSet,
  job: Job<Input, Int32Array>,
  input: Input,
  work: WorkOptions,
): void {
  // Built before any thread starts, so that all share it.
  void input.graph.adjacency;
  for (const edges of runJob(job, input, partsFor(input), work)) kept.addAll(edges);
}
