import { EdgeSet, Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { MissingEdgePaths, ShortestPaths } from '@graph-spanners/shortest-paths';
import { smallGraph } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lightInitialization } from './light-initialization';

/** Each vertex's first `degree` edges, in the given order. */
function firstEdges(
  graph: Graph,
  degree: number,
  order: (a: number, b: number) => number,
): EdgeSet {
  const edges = [...graph.weights.keys()].sort(order);
  const kept = new EdgeSet(graph);
  for (let vertex = 0; vertex < graph.order; vertex++) {
    const own = edges.filter((edge) => [graph.sources[edge], graph.targets[edge]].includes(vertex));
    kept.addAll(own.slice(0, degree));
  }
  return kept;
}

/** The number of vertices that a kept edge joins to an end of one of these edges. */
function neighborCount(kept: EdgeSet, edges: readonly number[]): number {
  const { starts, ends, neighbors } = kept.adjacency;
  const path = edges.flatMap((edge) => [kept.graph.sources[edge], kept.graph.targets[edge]]);
  return new Set(path.flatMap((vertex) => [...neighbors.subarray(starts[vertex], ends[vertex])]))
    .size;
}

test("keeps each vertex's D lightest edges, and of equal ones the earlier", () => {
  const property = fc.property(fc.nat(1000), fc.integer({ min: 1, max: 8 }), (seed, degree) => {
    const graph = smallGraph(seed);
    const expected = firstEdges(graph, degree, (a, b) => graph.weights[a] - graph.weights[b]);
    expect(lightInitialization(graph, degree).ids()).toEqual(expected.ids());
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('Theorem 5 of Ahmed et al.: a shortest path missing ℓ edges has over Dℓ/6 neighbours', () => {
  /** The least ratio of neighbours to Dℓ over the paths from vertex 0, and the largest ℓ. */
  function worstCase(kept: EdgeSet, degree: number): { ratio: number; mostMissing: number } {
    const paths = new ShortestPaths(kept.graph).from(0);
    const missing = Array.from(paths.reached, (target) =>
      paths.edgesTo(target).filter((edge) => !kept.has(edge)),
    ).filter((edges) => edges.length > 0);
    return {
      ratio: Math.min(
        ...missing.map((edges) => neighborCount(kept, edges) / degree / edges.length),
      ),
      mostMissing: Math.max(0, ...missing.map((edges) => edges.length)),
    };
  }

  // Up to ℓ = 6 one vertex's own D neighbours nearly suffice, so the paths must be long.
  test('holds on long paths', () => {
    const seed = fc.nat(1000);
    const graphs = fc.oneof(
      seed.map((seed) => generate('beads', { count: 40, size: 7, seed })),
      seed.map((seed) => generate('blob-chain', { count: 30, size: 7, seed })),
      seed.map((seed) => generate('geometric', { vertices: 500, degree: 10, seed })),
    );
    let longest = 0;
    const property = fc.property(graphs, fc.integer({ min: 1, max: 6 }), (graph, degree) => {
      const { ratio, mostMissing } = worstCase(lightInitialization(graph, degree), degree);
      longest = Math.max(longest, mostMissing);
      expect(ratio).toBeGreaterThan(1 / 6);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
    expect(longest).toBeGreaterThan(20);
  });

  describe('on Figure 1', () => {
    const [count, degree] = [40, 4];
    const graph = generate('shared-neighbors', { count, size: degree });

    test('fails for an arbitrary initialization', () => {
      const inFileOrder = firstEdges(graph, degree, (a, b) => a - b);
      expect(worstCase(inFileOrder, degree)).toEqual({ ratio: 1 / count, mostMissing: count });
    });

    test('holds for the light one, which keeps the path', () => {
      const light = lightInitialization(graph, degree);
      expect(new ShortestPaths(light).from(0).distance[count]).toBe(count);
      expect(worstCase(light, degree).ratio).toBeGreaterThan(1 / 6);
    });
  });

  test('holds with weights of zero for the shortest path that misses fewest', () => {
    const { order, sources, targets } = generate('shared-neighbors', { count: 40, size: 4 });
    const graph = Graph.fromArrays({
      order,
      sources,
      targets,
      weights: new Float64Array(sources.length),
    });
    const light = lightInitialization(graph, 4);
    const path = [...graph.weights.keys()].slice(-40);
    expect(neighborCount(light, path)).toBeLessThan((4 * 40) / 6);
    expect(new MissingEdgePaths(graph, light.adjacency).between(0, 40).missingEdges).toEqual([]);
  });
});
