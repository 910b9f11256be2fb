import type { Detours } from './detours';
import type { EdgeList } from './edge-list';

/** A few milliseconds. */
const WORK_PER_REPORT: number = 1 << 18;

/** Told now and then how many edges are left. */
export type Report = (left: number) => void;

/**
 * Those of the edges that have no detour, by one search for each, until these have read `allowance`
 * arcs. If it `keeps` each as it is found, this is greedy's rule with no shortcut.
 */
export function oneByOne(
  ids: Int32Array,
  detours: Detours,
  report: Report,
  keeps: boolean,
  allowance: number = Infinity,
): number[] {
  const unspanned: number[] = [];
  for (let at = 0, reportDue = 0; at < ids.length && detours.work < allowance; at++) {
    if (detours.work + at >= reportDue) {
      reportDue = detours.work + at + WORK_PER_REPORT;
      report(ids.length - at);
    }
    if (detours.spans(ids[at])) continue;
    unspanned.push(ids[at]);
    if (keeps) detours.add(ids[at]);
  }
  return unspanned;
}

/** The ids that are not among the rising `kept`. */
export function otherIds({ size }: EdgeList, kept: Int32Array): Int32Array {
  const ids = new Int32Array(size - kept.length);
  for (let edge = 0, skipped = 0; edge < size; edge++) {
    if (skipped < kept.length && kept[skipped] === edge) skipped++;
    else ids[edge - skipped] = edge;
  }
  return ids;
}
