import { plainName } from '../reading/weight-names';

const PAIRS: readonly (readonly [string, string])[] = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['u', 'v'],
  ['node1', 'node2'],
  ['start', 'end'],
  ['origin', 'destination'],
  ['origin', 'dest'],
  ['source', 'destination'],
  ['source', 'dest'],
  ['src', 'dest'],
  ['src', 'tgt'],
  ['src', 'trg'],
  ['tail', 'head'],
];

/** Also finds the name within `:START_ID(Person)`, `FromNodeId`, `source_id` and `Node 1`. */
function stemOf(name: string): string {
  const [, neo4j] = /:(start|end)_id\b/i.exec(name) ?? [];
  const stem = neo4j?.toLowerCase() ?? plainName(name).replace(/[ _.-]/g, '');
  return stem.replace(/(?<=.)(node|vertex)?(id)?$/, '');
}

/** The columns of the first known pair of endpoint names, if the row has one. */
export function namedEndpoints(names: readonly string[]): [number, number] | undefined {
  for (const spellings of [names.map(plainName), names.map(stemOf)]) {
    for (const [first, second] of PAIRS) {
      const [source, target] = [spellings.indexOf(first), spellings.indexOf(second)];
      if (source >= 0 && target >= 0) return [source, target];
    }
  }
  return undefined;
}

export function isEndpointName(name: string): boolean {
  return PAIRS.some((pair) => pair.includes(plainName(name)));
}
