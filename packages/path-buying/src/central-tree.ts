import { withRounding, type WorkOptions } from '@graph-spanners/core';
import type { Buyer, Market } from './buyer';
import type { Requests } from './requests';

/** This many members are measured from, and then half as many of the vertices nearest to them. */
const SAMPLES: number = 16;

/**
 * Buys exact routes from a central vertex to the covered vertices of the first source's component.
 * Where the budget is generous, such a tree is nearly the whole answer.
 */
export function buyCentralTree(
  { graph, survey }: Market,
  { starts, ends, targets }: Requests,
  buyer: Buyer,
  { onProgress }: WorkOptions,
): void {
  const members = targets.subarray(starts[0] - 1, ends[0]);
  const { distance } = survey.paths;
  const samples = Math.min(SAMPLES, members.length);
  const candidates = Math.ceil(samples / 2);
  const totals = new Map<number, number>();
  const report = (): void =>
    onProgress?.({ phase: 'finding a centre', done: totals.size, total: samples + candidates });
  const measure = (vertex: number): void => {
    report();
    const others = members.filter((member) => member !== vertex);
    const { found } = survey.from(vertex, others);
    totals.set(
      vertex,
      found.reduce((sum, member) => sum + distance[member] / members.length, 0),
    );
  };

  // Members come by falling degree, so squaring the step favours hubs.
  const nearness = new Float64Array(graph.order);
  for (let sample = 0; sample < samples; sample++) {
    measure(members[sample + Math.floor((members.length - samples) * (sample / samples) ** 2)]);
    const { radius } = survey;
    for (const vertex of survey.paths.reached) {
      nearness[vertex] += Math.max(0, radius - distance[vertex]) / samples;
    }
  }
  for (let candidate = 0; candidate < candidates; candidate++) {
    for (const vertex of totals.keys()) nearness[vertex] = 0;
    const nearest = nearness.reduce((best, value, at) => (value > nearness[best] ? at : best), 0);
    if (nearness[nearest] > 0) measure(nearest);
  }

  const [[source]] = [...totals].sort((a, b) => a[1] - b[1]);
  const { found } = survey.from(
    source,
    members.filter((member) => member !== source),
  );
  const limits = Float64Array.from(found, (member) => withRounding(distance[member]));
  buyer.meet({ source, targets: found, limits }, report);
}
