import { generate } from '@graph-spanners/generators';
import { fromGraphology, toGraphology } from '@graph-spanners/graphology';
import Graphology, { UndirectedGraph } from 'graphology';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { verify } from '.';
import { spanner } from './graphology';

const KINDS = (['undirected', 'directed', 'mixed'] as const).flatMap((type) =>
  [true, false].map((multi) => ({ type, multi })),
);

function roads(kind: (typeof KINDS)[number]): Graphology {
  const graph = new Graphology(kind);
  graph.setAttribute('name', 'roads');
  for (const key of [1, 2, 3, 'alone']) graph.addNode(key, { x: 1, y: 2 });
  const add = kind.type === 'directed' ? 'addDirectedEdgeWithKey' : 'addUndirectedEdgeWithKey';
  graph.addEdgeWithKey('lane', 2, 1, { km: 4, paved: false });
  graph[add]('road', 2, 3, { km: 3 });
  graph[add]('bypass', 1, 3, { km: 5 });
  graph[add]('loop', 1, 1, { km: 1 });
  if (kind.multi) graph[add]('detour', 2, 1, { km: 9 });
  return graph;
}

describe.each(KINDS)('a graph with %o', (kind) => {
  const options = { stretch: 1.5, getEdgeWeight: 'km' };
  const expected = (): object => {
    const whole = roads(kind).export();
    return { ...whole, edges: whole.edges.slice(0, 2) };
  };

  test('gives a new graph with its keys, attributes and directions, and is left alone', () => {
    const graph = roads(kind);
    const result = spanner(graph, options);
    expect(result.export()).toEqual(expected());
    result.setEdgeAttribute('lane', 'paved', true).setNodeAttribute(1, 'x', 9);
    expect(graph.export()).toEqual(roads(kind).export());
  });

  test('is pruned in place', () => {
    const graph = roads(kind);
    expect(spanner.prune(graph, options).size).toBe(2);
    expect(graph.export()).toEqual(expected());
  });

  test('has its kept edges marked', () => {
    const graph = roads(kind);
    spanner.assign(graph, options);
    spanner.assign(graph, { ...options, stretch: 1, edgeAttribute: 'exact' });
    expect(graph.filterEdges((_, { spanner: isKept }) => isKept)).toEqual(['lane', 'road']);
    expect(graph.getEdgeAttributes('bypass')).toEqual({ km: 5, spanner: false, exact: true });
  });

  test('is warned about if it has directed edges', () => {
    const { warnings } = spanner.detailed(roads(kind), options).result;
    expect(/undirected distances/.test(warnings.join())).toBe(kind.type !== 'undirected');
  });
});

test('a subset may name nodes by number, as graphology allows', () => {
  expect(
    spanner(roads(KINDS[0]), { stretch: 1, subset: [1, 3], getEdgeWeight: 'km' }).edges(),
  ).toEqual(['bypass']);
});

test("an emulator's new edges get weights, and cannot be marked", () => {
  const input = toGraphology(
    generate('random', { vertices: 80, edges: 300 }),
    new UndirectedGraph(),
  );
  const options = { algorithm: 'thorup-zwick-emulator' } as const;
  const { graph, result } = spanner.detailed(input, options);
  expect(new Set(graph.mapEdges((key) => input.hasEdge(key)))).toEqual(new Set([true, false]));
  const copy = fromGraphology(graph).graph;
  expect([copy.size, copy.totalWeight]).toEqual([result.size, result.graph.totalWeight]);
  expect(verify(fromGraphology(input).graph, result).holds).toBe(true);
  expect(() => spanner.assign(input, options)).toThrow(/emulator/);
});

test("the graph's type comes back, and a wrong option is refused", () => {
  const graph = new UndirectedGraph<{ x: number }, { km: number }>();
  expectTypeOf(spanner(graph, { getEdgeWeight: (_, { km }) => km })).toEqualTypeOf(graph);
  // @ts-expect-error The option is `stretch`.
  expect(() => spanner(graph, { strech: 2 })).toThrow(/Did you mean `stretch`/);
});
