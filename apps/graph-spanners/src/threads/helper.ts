import { Graph } from '@graph-spanners/core';
import { findJob } from './find-job';
import { type Assignment, DEATHS, type HelperData, REPLIES, type Reply } from './messages';

/** A pool's worker: does parts of whatever job it is offered. */
export function help({ port, signals }: HelperData): void {
  const signal = (slot: number): void => {
    Atomics.add(signals, slot, 1);
    Atomics.notify(signals, REPLIES);
  };
  const reply = (message: Reply): void => {
    port.postMessage(message);
    signal(REPLIES);
  };
  process.on('exit', () => signal(DEATHS));
  port.on('message', (assignment: Assignment) => {
    doParts(assignment, reply).catch((error: unknown) =>
      reply({ ticket: assignment.ticket, failure: String(error) }),
    );
  });
}

async function doParts(assignment: Assignment, reply: (message: Reply) => void): Promise<void> {
  const { ticket, graphs, data, parts, nextPart } = assignment;
  const job = await findJob(assignment.job);
  // A job from outside the project is left to the thread that has it.
  if (!job || Atomics.load(nextPart, 0) >= parts) return;
  const input = { ...data };
  for (const [name, shared] of Object.entries(graphs)) input[name] = Graph.fromShared(shared);
  const doPart = job.prepare(input);
  for (let part: number; (part = Atomics.add(nextPart, 0, 1)) < parts;) {
    reply({ ticket, part, output: doPart(part) });
  }
}
