import { Graph, type Spanner, type VertexKey } from '@graph-spanners/core';
import {
  type Verification,
  verify as verifyGraph,
  type VerifyOptions,
} from '@graph-spanners/verifier';
import { type GraphInput, graphOf } from './graph-input';

type Result = Pick<Spanner, 'kind' | 'edges' | 'guarantee' | 'covers'> & { readonly graph?: Graph };

/** A result, also one that has been through JSON; or anyone's graph or edges. */
export type Candidate = GraphInput | Result;

/**
 * Checks a spanner exactly. A result is held to its own guarantee unless the options give a budget.
 * With neither, it is only measured.
 */
export function verify<Key extends VertexKey>(
  input: GraphInput<Key>,
  candidate: Candidate,
  options: VerifyOptions = {},
): Verification<Key> {
  return verifyGraph(graphOf(input), ...claimOf(input, candidate, options));
}

/** The candidate's edges, and everything that they are to be held to. */
export function claimOf(
  input: GraphInput,
  candidate: Candidate,
  options: VerifyOptions,
): [Graph, VerifyOptions] {
  if (!isResult(candidate)) return [graphOf(candidate), options];
  // Whoever works with edge arrays may have edited the result's, so those are what is checked.
  const graph = (input instanceof Graph && candidate.graph) || Graph.fromEdges(candidate.edges);
  const { stretch, additive, guarantee, subset, pairs, emulator } = options;
  const ownBudget = [stretch, additive, guarantee].every((given) => given === undefined);
  const ownPairs = subset === undefined && pairs === undefined;
  return [
    graph,
    {
      ...options,
      ...(ownBudget && { guarantee: candidate.guarantee }),
      ...(ownPairs && candidate.covers !== 'all' && candidate.covers),
      emulator: emulator ?? candidate.kind === 'emulator',
    },
  ];
}

function isResult(candidate: Candidate): candidate is Result {
  return typeof candidate === 'object' && candidate !== null && 'kind' in candidate;
}
