import type {
  Budget,
  Construction,
  ConstructionOptions,
  DemandOptions,
} from '@graph-spanners/core';
import type { BuiltInConstruction } from './constructions';

/** A number of edges, or a share of the input's such as '10%'. */
type EdgeBudget = number | `${number}%`;

/** What may be given with any algorithm. */
export interface CommonOptions extends Budget, DemandOptions, ConstructionOptions {
  /** Afterwards, removes edges until none can go without breaking the guarantee. */
  readonly prune?: boolean;
  /** In place of `stretch`: looks for the smallest stretch whose result has at most this many. */
  readonly edges?: EdgeBudget;
}

type OwnOptions<Descriptor> = Descriptor extends {
  build(graph: never, options: infer Options): unknown;
}
  ? Omit<NonNullable<Options>, keyof CommonOptions>
  : never;

type NamesIn<Union> = Union extends unknown ? keyof Union : never;

/** These options, and no other construction's. */
type Only<Own> = Own & {
  readonly [Name in Exclude<NamesIn<OwnOptions<BuiltInConstruction>>, keyof Own>]?: never;
};

type Named<Descriptor> = Descriptor extends { readonly id: infer Id }
  ? { readonly algorithm: Id } & Only<OwnOptions<Descriptor>>
  : never;

/** One member for each `algorithm`. `Custom` is the options of a descriptor of your own. */
export type SpannerOptions<Custom extends ConstructionOptions = never> = CommonOptions &
  (
    | Only<{ readonly algorithm?: 'auto' }>
    | Named<BuiltInConstruction>
    | ({ readonly algorithm: Construction<Custom> } & NoInfer<Custom>)
  );

/** The same as the code sees it, before it is checked. */
export interface UncheckedOptions extends CommonOptions {
  readonly algorithm?: string | Construction;
}
