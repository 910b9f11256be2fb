import { type Additive, budgetGuarantee } from './budget';
import { quote, SpannerError } from './errors';
import { nearestName } from './nearest-name';

export type OptionValue = number | string | boolean | null;

/** One option of a construction: what it means, what it may be, and what it is by default. */
export interface OptionSpec {
  readonly description: string;
  readonly type: 'number' | 'integer' | 'boolean' | 'additive';
  /** Null when the construction works it out; the description says how. */
  readonly default: OptionValue;
  readonly min?: number;
  /** A lower limit that is itself out of range. */
  readonly above?: number;
  readonly max?: number;
  /** Words allowed in place of a number. */
  readonly keywords?: readonly string[];
}

export const DEFAULT_SEED: number = 1;
const SEED: OptionSpec = {
  description: 'Fixes every random choice',
  type: 'integer',
  default: DEFAULT_SEED,
  min: 0,
  max: 0xffffffff,
};

/**
 * Checks options against their specs and returns them with the defaults filled in. `seed` and the
 * names in `others` are allowed too, and left out of the result.
 */
export function settle(
  owner: string,
  specs: Readonly<Record<string, OptionSpec>>,
  options: object,
  others: readonly string[] = [],
): Record<string, OptionValue> {
  checkOptionNames(owner, options, [...Object.keys(specs), 'seed', ...others]);
  const given = options as Record<string, OptionValue | undefined>;
  if (given.seed !== undefined) checkOption(owner, 'seed', SEED, given.seed);
  const settings: Record<string, OptionValue> = {};
  for (const [name, spec] of Object.entries(specs)) {
    settings[name] = given[name] === undefined ? spec.default : given[name];
    checkOption(owner, name, spec, settings[name]);
  }
  return settings;
}

/** The values that an option allows, in words. */
export function describeRange({ type, min, above, max, keywords = [] }: OptionSpec): string {
  if (type === 'boolean') return 'true or false';
  if (type === 'additive') return 'a length of at least 0, or a multiple of W or L';
  const limits: string[] = [];
  if (above !== undefined) limits.push(`above ${above}`);
  if (min !== undefined) limits.push(max === undefined ? `of at least ${min}` : `from ${min}`);
  if (max !== undefined) limits.push(min === undefined ? `up to ${max}` : `to ${max}`);
  const range = [type === 'integer' ? 'a whole number' : 'a number', ...limits].join(' ');
  return [range, ...keywords.map((word) => `'${word}'`)].join(', or ');
}

export function checkOption(owner: string, name: string, spec: OptionSpec, value: unknown): void {
  if (value === spec.default) return;
  if (spec.type === 'additive') budgetGuarantee({ additive: value as Additive });
  else if (!fits(spec, value)) {
    throw new SpannerError(
      'INVALID_OPTION',
      `\`${name}\` is ${quote(value)}, but ${owner} needs ${describeRange(spec)}.`,
    );
  }
}

function fits(spec: OptionSpec, value: unknown): boolean {
  if (spec.type === 'boolean') return typeof value === 'boolean';
  if (typeof value === 'string') return spec.keywords?.includes(value) ?? false;
  if (typeof value !== 'number' || !Number.isFinite(value)) return false;
  if (spec.type === 'integer' && !Number.isInteger(value)) return false;
  const { min = -Infinity, above = -Infinity, max = Infinity } = spec;
  return value >= min && value > above && value <= max;
}

/** Refuses an option that `owner` does not have, with the nearest one that it does. */
export function checkOptionNames(owner: string, options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new SpannerError(
      'INVALID_OPTION',
      `The options of ${owner} are ${quote(options)}. Give an object of named options.`,
    );
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || names.includes(name)) continue;
    const nearest = nearestName(name, names);
    const shown = names.filter((other) => other !== 'onProgress' && other !== 'jobRunner');
    const remedy = nearest
      ? `Did you mean \`${nearest}\`?`
      : `It takes ${shown.map((other) => `\`${other}\``).join(', ')}.`;
    throw new SpannerError('INVALID_OPTION', `${owner} has no option \`${name}\`. ${remedy}`);
  }
}
