import { onWork } from './host';

/** A few milliseconds. */
const WORK_PER_REPORT: i32 = 1 << 18;

/** What the searches have cost, in arcs read. */
export let work: f64 = 0;
/** The part of that which went to edges with a detour, and so might have been spared. */
export let workOnSpanned: f64 = 0;
let reportDue: f64 = 0;

export function countWork(more: i32): void {
  work += more;
  if (work < reportDue) return;
  reportDue = work + WORK_PER_REPORT;
  onWork();
}

export function countAsSpanned(since: f64): void {
  workOnSpanned += work - since;
}
