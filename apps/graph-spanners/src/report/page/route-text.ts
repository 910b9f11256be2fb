import { atMost } from '@graph-spanners/core';
import type { Route, RoutePair } from '../page-data';
import { counted, distance, longerBy } from '../wording';
import { element } from './elements';

/** One sentence on what the pair lost. */
export function outcomeOf({ before, after }: RoutePair, inSteps: boolean): string {
  if (!before) return 'No route joins them, even in the original graph.';
  if (!after) return 'No route joins them any more.';
  if (atMost(after.length, before.length)) return 'The route is no longer than before.';
  const extra = `+${distance(after.length - before.length, inSteps)}`;
  if (before.length === 0) return `The route is now longer (${extra}).`;
  return `The route is now ${longerBy(after.length / before.length)} (${extra}).`;
}

/** The two routes stop by stop, and what the guarantee allows. */
export function routeDetails({ before, after, allowed }: RoutePair, inSteps: boolean): Node[] {
  if (!before) return [];
  const limit =
    allowed === null
      ? 'The promise does not cover this pair.'
      : `The promise allows this pair up to ${distance(allowed, inSteps)}.`;
  return [
    routeBlock('before', 'Before', before, inSteps),
    routeBlock('after', 'After', after, inSteps),
    element('p', 'note', limit),
  ];
}

function routeBlock(kind: string, title: string, route: Route | null, inSteps: boolean): Node {
  const heading = element('h4', '', element('span', `key route-${kind}`), `${title}: `);
  const block = element('div', `route ${kind}`, heading);
  if (!route) {
    heading.append('no route');
    return block;
  }
  const steps = inSteps ? '' : `, in ${counted(route.steps, 'step')}`;
  heading.append(`${inSteps ? '' : 'length '}${distance(route.length, inSteps)}${steps}`);
  const unnamed = `… ${counted(route.steps + 2 - route.names.length, 'other')} …`;
  const stops = route.names.map((name) => element('li', '', element('bdi', '', name ?? unnamed)));
  block.append(element('ol', 'stops', ...stops));
  if (route.line.length === 0) block.append(element('p', 'note', 'It is too long to draw.'));
  return block;
}
