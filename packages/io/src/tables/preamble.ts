/** What the comments at the top of a KONECT or SNAP file say about it. */
export interface Preamble {
  readonly isDirected: boolean;
  /** Whether the two columns number separate sets of vertices. */
  readonly isBipartite: boolean;
  /** KONECT's count of records, which the file must reach. */
  readonly declared?: number | undefined;
  /** SNAP's, which is free text, and stays on files that were cut on purpose. */
  readonly described?: number | undefined;
}

const KONECT_KIND: RegExp = /^(sym|asym|bip)(\s+[\w-]+)?$/i;

export function isKonect(comments: readonly string[]): boolean {
  return KONECT_KIND.test(comments[0] ?? '');
}

export function preambleOf(comments: readonly string[]): Preamble {
  const kind = KONECT_KIND.exec(comments[0] ?? '')?.[1].toLowerCase();
  const counts = kind
    ? /^(\d+)\s+\d+\s+\d+$/.exec(comments[1] ?? '')
    : /^(\d+)\s+(\d+)\s+\2$/.exec(comments[0] ?? '');
  const snap = comments
    .map((comment) => /^Nodes:\s*\d+\s+Edges:\s*(\d+)/i.exec(comment))
    .find(Boolean);
  return {
    isDirected: kind === 'asym' || comments.some((comment) => /^Directed\b/i.test(comment)),
    isBipartite: kind === 'bip',
    declared: counts ? Number(counts[1]) : undefined,
    described: snap ? Number(snap[1]) : undefined,
  };
}
