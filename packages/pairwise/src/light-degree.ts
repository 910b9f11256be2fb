import { MAX_ORDER, type OptionSpec } from '@graph-spanners/core';

export interface LightDegreeOptions {
  /** The papers' D. It moves the size and never the guarantee. By default the paper's value. */
  readonly lightDegree?: number | null;
}

/** The option that overrides D, whose value in the paper is `formula`. */
export function lightDegreeOption(formula: string): OptionSpec {
  return {
    description: `D, the number of edges that a vertex may keep outright; ${formula} if left out`,
    type: 'integer',
    default: null,
    min: 1,
    max: MAX_ORDER,
  };
}

/** A paper's parameter as a whole number from 1. A computed root such as 32^(2/5) may overshoot. */
export function roundUp(value: number): number {
  return Math.max(1, Math.ceil(value * (1 - 1e-12)));
}
