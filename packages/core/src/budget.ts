import { quote, SpannerError } from './errors';
import { linear, type LinearGuarantee } from './guarantee';

/** A length in the weights' own unit, or a multiple of W or L such as '2W'. */
export type Additive = number | `${number}W` | `${number}L`;

/** Each distance d may grow to `stretch`·d + `additive`. */
export interface Budget {
  readonly stretch?: number;
  readonly additive?: Additive;
}

/** The stretch used when no budget is given. */
export const DEFAULT_STRETCH: number = 3;

const MULTIPLE: RegExp = /^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)?([WL])$/i;

/** The guarantee that a budget asks for, or undefined if it gives neither term. */
export function budgetGuarantee({ stretch, additive }: Budget): LinearGuarantee | undefined {
  if (stretch === undefined && additive === undefined) return undefined;
  if (stretch !== undefined && !(Number.isFinite(stretch) && stretch >= 1)) {
    throw new SpannerError(
      'INVALID_OPTION',
      `\`stretch\` is ${quote(stretch)}, but it must be a number of at least 1. ` +
        'For routes at most 10% longer, use `stretch: 1.1`.',
    );
  }
  return linear({ stretch, ...additiveTerm(additive === undefined ? 0 : additive) });
}

function additiveTerm(additive: unknown): Partial<LinearGuarantee> {
  if (typeof additive === 'number' && additive >= 0 && additive < Infinity) return { additive };
  const match = typeof additive === 'string' ? MULTIPLE.exec(additive) : null;
  const factor = Number(match?.[1] ?? 1);
  if (match && factor < Infinity) return { [match[2].toUpperCase()]: factor };
  throw new SpannerError(
    'INVALID_OPTION',
    `\`additive\` is ${quote(additive)}, but it must be a length of at least 0, such as 50, ` +
      "or a multiple of the heaviest edge: 2W for the graph's, 2L for the route's.",
  );
}
