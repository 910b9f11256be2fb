import type { PageData, RoutePair } from '../page-data';
import { drawCloseUp } from './close-up';
import { byId, drawToFit, element } from './elements';
import type { Maps } from './maps';
import { outcomeOf, routeDetails } from './route-text';
import type { Scene } from './scene';
import { routesIn, stopAt } from './scene-routes';
import { VertexInput } from './vertex-input';

/** Shows the worst pair's routes, and then those of any pair that is clicked or typed. */
export function exploreRoutes(scene: Scene, maps: Maps, { terms, worst }: PageData): void {
  let shown = worst;
  const say = (...message: (Node | string)[]): void =>
    byId('pick-status').replaceChildren(...message);
  const show = (pair: RoutePair): void => {
    shown = pair;
    const outcome = outcomeOf(pair, terms.inSteps);
    maps.mark([pair.from, pair.to], pair);
    byId('routes').hidden = false;
    byId('pair-title').textContent = pair === worst ? 'The worst pair' : 'Your pair';
    byId('pair-names').replaceChildren(
      ...pinned('A', pair.from.name),
      ' to ',
      ...pinned('B', pair.to.name),
    );
    byId('pair-outcome').textContent = outcome;
    byId('pair-routes').replaceChildren(...routeDetails(pair, terms.inSteps));
    byId('show-worst').hidden = !worst || pair === worst;
    say(pair === worst ? 'A and B mark the worst pair. ' : 'From A to B: ', outcome);
    drawCloseUp(scene, pair);
  };
  drawToFit(byId('route-section'), () => shown && show(shown));
  byId('show-worst').onclick = () => worst && show(worst);
  if (scene.detail === 'sample') return;

  const routesBetween = routesIn(scene, terms);
  const [from, to] = [new VertexInput(scene, 'from'), new VertexInput(scene, 'to')];
  let start = -1;
  const choose = (source: number, target: number): void => {
    start = -1;
    [from.text, to.text] = [scene.names[source], scene.names[target]];
    byId('form-status').textContent = '';
    show(routesBetween(source, target));
  };
  maps.onPick((vertex) => {
    if (start >= 0 && start !== vertex) return choose(start, vertex);
    start = vertex;
    maps.mark([stopAt(scene, vertex)]);
    say(...pinned('A', scene.names[vertex]), '. Now pick a second vertex.');
  });
  byId('pair-form').onsubmit = (event) => {
    event.preventDefault();
    const unknown = [from, to].find(({ vertex }) => vertex < 0);
    if (unknown) byId('form-status').textContent = `No vertex is called “${unknown.text}”.`;
    else choose(from.vertex, to.vertex);
  };
}

function pinned(letter: string, name: string): Node[] {
  return [element('span', 'pin', letter), element('bdi', '', name)];
}
