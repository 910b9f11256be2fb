import type { Demand, Graph } from '@graph-spanners/core';
import { connectedComponents } from './components';

/**
 * A warning that counts the pairs of a subset or a list that the graph does not connect, or none.
 * All pairs earn no warning: nobody who asks for them expects components to be joined.
 */
export function unconnectedWarnings(graph: Graph, demand: Demand): string[] {
  if (demand.type === 'all') return [];
  const { labels, count } = connectedComponents(graph);
  let demanded = 0;
  let connected = 0;
  if (demand.type === 'subset') {
    const members = new Int32Array(count);
    demand.vertices.forEach((vertex, earlier) => {
      demanded += earlier;
      connected += members[labels[vertex]]++;
    });
  } else {
    demanded = demand.sources.length;
    demand.sources.forEach((source, at) => {
      if (labels[source] === labels[demand.targets[at]]) connected++;
    });
  }
  const skipped = demanded - connected;
  if (skipped === 0) return [];
  const [shown, total] = [skipped, demanded].map((pairs) => pairs.toLocaleString('en-US'));
  return [
    `Skipped ${shown} of ${total} demanded ${demanded === 1 ? 'pair' : 'pairs'}, ` +
      'which the input does not connect.',
  ];
}
