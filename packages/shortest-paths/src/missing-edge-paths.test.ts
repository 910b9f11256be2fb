import { EdgeSet, Graph } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { oracleDistances } from '@graph-spanners/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MissingEdgePaths } from './missing-edge-paths';
import { addConstrainedPaths, addReweightedPaths, addTrees } from './paths-from-roots';

const ORDER = 14;
const vertex = fc.nat(ORDER - 1);
const vertices = fc.uniqueArray(vertex, { minLength: 1 }).map((list) => Int32Array.from(list));

/** Graphs with many ties, with and without weights of zero, and a random share of edges present. */
const presentEdges = fc
  .record({
    edges: fc.integer({ min: 8, max: 50 }),
    minWeight: fc.nat(1),
    maxWeight: fc.constantFrom(1, 3, 50),
    seed: fc.nat(10_000),
  })
  .chain((options) => {
    const graph = generate('random', { vertices: ORDER, ...options });
    return fc.subarray([...graph.weights.keys()]).map((ids) => new EdgeSet(graph, ids));
  });

const check = <Args>(property: fc.IProperty<Args>): void =>
  fc.assert(property, { seed: 1, numRuns: 300 });

/** Row k has the least length of a path from the source that misses at most k edges. */
function bruteForce(
  present: EdgeSet,
  source: number,
  allowed: (edge: number) => boolean = () => true,
): number[][] {
  const { sources, targets, weights } = present.graph;
  const rows: number[][] = [];
  for (let k = 0; k < ORDER; k++) {
    const row = Array.from({ length: ORDER }, (_, at) => (at === source ? 0 : Infinity));
    for (let pass = 0; pass < ORDER; pass++) {
      weights.forEach((weight, edge) => {
        const before = present.has(edge) ? row : allowed(edge) && rows[k - 1];
        if (!before) return;
        row[targets[edge]] = Math.min(row[targets[edge]], before[sources[edge]] + weight);
        row[sources[edge]] = Math.min(row[sources[edge]], before[targets[edge]] + weight);
      });
    }
    rows.push(row);
  }
  return rows;
}

/** The length of the best path of all, and the fewest edges that such a path misses. */
function best(rows: number[][], target: number, penalty = 0): [number, number] {
  const lengths = rows.map((row, k) => row[target] + k * penalty);
  const least = Math.min(...lengths);
  return [least, lengths.indexOf(least)];
}

/** The length of the path that crosses these edges in order, and otherwise only present ones. */
function lengthVia(present: EdgeSet, source: number, edges: number[], target: number): number {
  const { graph } = present;
  const within = oracleDistances(graph.subgraph(present.ids()));
  let reach = within[source];
  for (const edge of edges) {
    const [u, v, before] = [graph.sources[edge], graph.targets[edge], reach];
    reach = before.map(
      (_, to) =>
        graph.weights[edge] + Math.min(before[u] + within[v][to], before[v] + within[u][to]),
    );
  }
  return reach[target];
}

describe('MissingEdgePaths', () => {
  test('finds the shortest path within a limit on missing edges', () => {
    check(
      fc.property(
        presentEdges,
        vertices,
        vertices,
        fc.nat(4),
        (present, sources, targets, most) => {
          const paths = new MissingEdgePaths(present.graph, present.adjacency);
          for (const source of sources.subarray(0, 2)) {
            const rows = bruteForce(present, source).slice(0, most + 1);
            paths.constrained(source, targets, most);
            for (const target of targets) {
              const edges = paths.missingEdgesTo(target);
              expect([paths.distance[target], edges.length]).toEqual(best(rows, target));
              expect(lengthVia(present, source, edges, target)).toBe(paths.distance[target]);
            }
          }
        },
      ),
    );
  });

  test("charges for missing edges, and bars those at high degrees but for the source's own", () => {
    const reweightings = fc.record({
      penalty: fc.nat(3),
      degreeBelow: fc.integer({ min: 2, max: 12 }),
    });
    check(
      fc.property(
        presentEdges,
        vertex,
        vertices,
        reweightings,
        (present, source, targets, reweighting) => {
          const { graph } = present;
          const rows = bruteForce(present, source, (edge) => {
            const ends = [graph.sources[edge], graph.targets[edge]];
            return (
              ends.includes(source) ||
              ends.every((end) => graph.degrees[end] < reweighting.degreeBelow)
            );
          });
          const paths = new MissingEdgePaths(graph, present.adjacency).reweighted(
            source,
            targets,
            reweighting,
          );
          for (const target of targets) {
            const edges = paths.missingEdgesTo(target);
            expect([paths.distance[target], edges.length]).toEqual(
              best(rows, target, reweighting.penalty),
            );
            expect(lengthVia(present, source, edges, target)).toBe(rows[edges.length][target]);
          }
        },
      ),
    );
  });

  test('finds from both ends the shortest path that misses fewest', () => {
    check(
      fc.property(presentEdges, vertex, vertices, (present, source, targets) => {
        const rows = bruteForce(present, source);
        const paths = new MissingEdgePaths(present.graph, present.adjacency);
        for (const target of targets) {
          const { distance, missingEdges } = paths.between(source, target);
          expect([distance, missingEdges.length]).toEqual(best(rows, target));
          expect(lengthVia(present, source, missingEdges, target)).toBe(distance);
        }
        expect(paths.reweighted(source, targets).distance[targets[0]]).toBe(
          best(rows, targets[0])[0],
        );
      }),
    );
  });
});

describe('paths from roots', () => {
  const distancesIn = (kept: EdgeSet): Float64Array[] =>
    oracleDistances(kept.graph.subgraph(kept.ids()));

  test('trees keep every distance from their roots', () => {
    check(
      fc.property(presentEdges, vertices, ({ graph }, roots) => {
        const kept = new EdgeSet(graph);
        addTrees(kept, roots);
        const [before, after] = [oracleDistances(graph), distancesIn(kept)];
        for (const root of roots) expect(after[root]).toEqual(before[root]);
        expect(kept.size).toBeLessThanOrEqual(roots.length * (ORDER - 1));
      }),
    );
  });

  test('constrained paths bring each target as near each root as the limit allows', () => {
    check(
      fc.property(
        presentEdges,
        vertices,
        vertices,
        fc.nat(3),
        (present, all, targets, mostMissing) => {
          const roots = all.subarray(0, 3);
          const kept = new EdgeSet(present.graph, present.ids());
          addConstrainedPaths(kept, { present, roots, targets, mostMissing });
          const after = distancesIn(kept);
          for (const root of roots) {
            const limited = bruteForce(present, root)[mostMissing];
            expect(targets.filter((target) => after[root][target] > limited[target])).toHaveLength(
              0,
            );
          }
          expect(kept.size - present.size).toBeLessThanOrEqual(
            roots.length * targets.length * mostMissing,
          );
        },
      ),
    );
  });

  test('a reweighted path that misses too many edges is left out whole', () => {
    const graph = Graph.fromEdges([
      [0, 1],
      [1, 2],
      [2, 3],
      [0, 4],
      [4, 5],
    ]);
    const kept = new EdgeSet(graph);
    const [roots, targets] = [Int32Array.of(0), Int32Array.of(3, 5)];
    addReweightedPaths(kept, {
      present: new EdgeSet(graph),
      roots,
      targets,
      mostMissing: 2,
      penalty: 1,
    });
    expect([...kept.ids()]).toEqual([3, 4]);
  });
});
