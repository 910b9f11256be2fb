import { Graph, subgraphOf } from '@graph-spanners/core';
import { generate } from '@graph-spanners/generators';
import { describe, expect, it } from 'vitest';
import { compare, spanner, type SpannerOptions } from '../index';
import { reportOf } from './test/report-of';

const RING = Graph.fromEdges([
  ['a', 'b', 4],
  ['b', 'c', 3],
  ['a', 'c', 5],
]);

/** What a reader sees before any script runs. */
function wordsOf(html: string): string {
  const body = html.slice(html.indexOf('<header>'), html.indexOf('<footer'));
  return body.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
}

describe('the report', () => {
  it.each([60, 900])(
    'is the same bytes each time, with a layout of %i vertices',
    async (vertices) => {
      const make = (): Promise<string> => {
        const graph = generate('social', { vertices, edges: 3 * vertices });
        return reportOf(graph, spanner(graph));
      };
      expect(await make()).toBe(await make());
    },
  );

  it.each<[SpannerOptions, string]>([
    [{ stretch: 1 }, 'No route gets any longer.'],
    [{ stretch: 1.5 }, 'No route becomes more than 50% longer.'],
    [{ stretch: 2 }, 'No route becomes more than twice as long.'],
    [{ additive: '2W' }, 'No route grows by more than 10 in length.'],
    [{ additive: '2L' }, 'No route grows by more than 2 times its longest edge.'],
    [{ stretch: 1.1, additive: 3 }, 'grows by more than 10% of its length plus 3 in length.'],
    [{ stretch: 3, subset: ['a', 'c'] }, 'No route among the 2 chosen vertices becomes more'],
  ])('puts %j in plain words', async (options, promise) => {
    const words = wordsOf(await reportOf(RING, spanner(RING, options)));
    expect(words).toContain(promise);
    expect(words).toContain('it holds');
  });

  it('gives the worst and the average route', async () => {
    const words = wordsOf(await reportOf(RING, spanner(RING, { stretch: 1.5 })));
    expect(words).toContain('The worst detour 40% longer');
    expect(words).toContain('The average route 16.7% longer Over 3 pairs');
  });

  it('says so when the result breaks its promise', async () => {
    const broken = subgraphOf(RING, Int32Array.of(0), spanner(RING));
    const words = wordsOf(await reportOf(RING, broken));
    expect(words).toContain('The check failed');
    expect(words).toContain('2 pairs of vertices lost every route');
    expect(words).not.toContain('it holds');
  });

  it('speaks only of the pairs that a comparison checked', async () => {
    const comparison = compare(RING, {
      stretch: 1.5,
      subset: ['a', 'b'],
      algorithms: ['greedy', 'path-buying'],
    });
    for (const { spanner, verification } of comparison.results) {
      const words = wordsOf(await reportOf(RING, spanner, { comparison, verification }));
      expect(words).toContain('among the 2 chosen vertices');
      expect(words).toContain('Over 1 pair ');
    }
    expect(comparison.results).toHaveLength(2);
  });
});
