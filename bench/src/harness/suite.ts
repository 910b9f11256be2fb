/** One part of the benchmark. */
export interface Suite {
  /** Its name on the command line. */
  readonly name: string;
  /** One line, with no full stop. */
  readonly summary: string;
  /** Measures, and prints tables. */
  run(): Promise<void>;
}
