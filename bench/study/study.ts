/** A seeded simulation. Each file in studies/ exports one as its default, and is run by its file name. */
export interface Study {
  readonly title: string;
  /** Returns Markdown. `runs` turns a full count of repetitions into the count for this run. */
  run(runs: (full: number) => number): string;
}
