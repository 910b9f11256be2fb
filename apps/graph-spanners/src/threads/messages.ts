import type { SharedGraph } from '@graph-spanners/core';
import type { MessagePort } from 'node:worker_threads';

/** The slots of a pool's shared signals. */
export const REPLIES: number = 0;
export const DEATHS: number = 1;

/** What a pool gives a new worker. */
export interface HelperData {
  readonly role: 'helper';
  readonly port: MessagePort;
  readonly signals: Int32Array;
}

/** One job, offered to every worker. Each claims parts by raising `nextPart[0]`. */
export interface Assignment {
  readonly ticket: number;
  readonly job: string;
  readonly graphs: Readonly<Record<string, SharedGraph>>;
  readonly data: Readonly<Record<string, unknown>>;
  readonly parts: number;
  readonly nextPart: Int32Array;
}

export type Reply =
  | { readonly ticket: number; readonly part: number; readonly output: unknown }
  | { readonly ticket: number; readonly failure: string };
