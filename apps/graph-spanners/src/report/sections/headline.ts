import { allowedDistance, describeGuarantee, pureStretch } from '@graph-spanners/core';
import { html, type Markup } from '../markup';
import type { Terms } from '../page-data';
import type { ReportInput } from '../report-input';
import { counted, distance, figure, longerBy, percent } from '../wording';

/** The result in three sentences: what was kept, what is promised, and what the check found. */
export function headline(input: ReportInput, terms: Terms): Markup {
  const { title, graph, spanner } = input;
  return html`<header>
    <p class="file"><bdi>${title}</bdi> · ${counted(graph.order, 'vertex', 'vertices')}</p>
    <h1>${sizeSentence(input)}</h1>
    ${
      graph.size > 0 &&
      html`<p class="promise"><b>The promise:</b> ${promise(input, terms)}</p>
        ${verdict(input)}
        <p class="note">
          A graph is a set of points (vertices) joined by links (edges).
          ${
            spanner.kind === 'subgraph'
              ? 'A spanner drops the edges that a short detour can replace.'
              : 'An emulator replaces them with fewer edges, each of which may stand for a whole route.'
          }
          A route here is always the shortest way between two vertices, measured
          ${terms.inSteps ? 'in steps along edges' : "by adding up its edges' weights"}.
        </p>`
    }
  </header>`;
}

function sizeSentence({ graph, spanner }: ReportInput): string {
  if (graph.size === 0) return 'This graph has no edges, so there is nothing to drop';
  const share = percent(spanner.size / graph.size);
  if (spanner.kind === 'emulator') {
    return `${counted(spanner.size, 'edge')} in place of ${figure(graph.size)} (${share})`;
  }
  return `Kept ${figure(spanner.size)} of ${counted(graph.size, 'edge')} (${share})`;
}

function promise({ spanner: { covers } }: ReportInput, terms: Terms): string {
  const { guarantee, maxWeight, inSteps } = terms;
  let route = 'route';
  if (covers !== 'all') {
    route +=
      'subset' in covers
        ? ` among the ${counted(covers.subset.length, 'chosen vertex', 'chosen vertices')}`
        : ` for the ${counted(covers.pairs.length, 'chosen pair')}`;
  }
  const stretch = pureStretch(guarantee);
  if (stretch === 1) return `no ${route} gets any longer.`;
  if (stretch) return `no ${route} becomes more than ${longerBy(stretch)}.`;
  if (guarantee.type !== 'linear') {
    const symbols = [
      /W/.test(describeGuarantee(guarantee)) && `W is the longest edge (${figure(maxWeight)})`,
      /L/.test(describeGuarantee(guarantee)) && 'L is the longest edge of the original route',
    ].filter(Boolean);
    const where = symbols.length > 0 ? `, where ${symbols.join(' and ')}` : '';
    return `no ${route} of length d becomes longer than ${describeGuarantee(guarantee)}${where}.`;
  }

  // With equal steps, L is a constant like W.
  const constant = allowedDistance(guarantee, 0, maxWeight, inSteps ? 1 : 0);
  const parts = [
    guarantee.stretch > 1 && `${percent(guarantee.stretch - 1)} of its length`,
    guarantee.L > 0 && !inSteps && `${figure(guarantee.L)} times its longest edge`,
    constant > 0 && distance(constant, inSteps),
  ].filter(Boolean);
  return `no ${route} grows by more than ${parts.join(' plus ') || 0}.`;
}

function verdict({ verification: { holds, disconnectedPairs, maxStretch } }: ReportInput): Markup {
  if (holds === false) {
    const cut = `${counted(disconnectedPairs, 'pair')} of vertices lost every route.`;
    return html`<p class="verdict fails">
      ✗ The check failed: this result breaks the promise. ${disconnectedPairs > 0 && cut}
    </p>`;
  }
  const worst =
    maxStretch !== null &&
    (maxStretch > 1 ? `At worst, a route is now ${longerBy(maxStretch)}.` : 'No route got longer.');
  return html`<p class="verdict holds">✓ Checked exactly: it holds. ${worst}</p>`;
}
