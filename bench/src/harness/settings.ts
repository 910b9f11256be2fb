/** What the command line chose. A measured process does not see this: pass it what it needs. */
export const settings: { seed: number; runs: number } = { seed: 1, runs: 3 };
