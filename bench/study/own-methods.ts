import { markdownTable } from "../report.js";
import { cellsOf, SCHNEIDER_CELLS, type Cell } from "./efficiency.js";

/** blend and robust were developed on seeds from 5,000 on; these played no part. */
const FRESH_SEED = 920_000;

const TUNING_CELLS = cellsOf(
  {
    "Burr γ = 0.5, ρ = −0.25": "burr gamma=0.5 rho=-0.25",
    "Burr γ = 0.5, ρ = −0.5": "burr gamma=0.5 rho=-0.5",
    "Burr γ = 1, ρ = −0.75": "burr gamma=1 rho=-0.75",
    "Burr γ = 0.5, ρ = −2": "burr gamma=0.5 rho=-2",
    "Generalized Pareto γ = 0.25": "gpd gamma=0.25",
    "Generalized Pareto γ = 0.7": "gpd gamma=0.7",
    "Student t(3)": "student df=3",
    "Exact Pareto": "pareto",
    "Spliced Pareto, lighter body": "spliced",
  },
  [150, 500, 5000],
);

const UNSEEN_CELLS = cellsOf(
  {
    "Student t(2)": "student df=2",
    "Student t(4)": "student df=4",
    "Fréchet(1)": "frechet alpha=1",
    "Generalized Pareto γ = 0.4": "gpd gamma=0.4",
    "Burr γ = 0.3, ρ = −1.4": "burr gamma=0.3 rho=-1.4",
    "Burr γ = 0.8, ρ = −3": "burr gamma=0.8 rho=-3",
    "Log-gamma, shape 3": "loggamma shape=3",
    "Spliced Pareto, heavier body": "spliced gamma=0.5 body=1 at=4",
  },
  [100, 300, 2000],
);

export interface Group {
  readonly title: string;
  readonly cells: readonly Cell[];
  readonly samples: number;
  /** The seed of the first cell; the others count on. */
  readonly seed: number;
}

export const PAPER_GROUP: Group = {
  title: "Schneider 2021's 18 cells",
  cells: SCHNEIDER_CELLS,
  samples: 4000,
  seed: FRESH_SEED,
};

export const GROUPS: readonly Group[] = [
  PAPER_GROUP,
  { title: "The rest of the tuning family", cells: TUNING_CELLS, samples: 1000, seed: FRESH_SEED + 100 },
  { title: "Not tuned on", cells: UNSEEN_CELLS, samples: 1000, seed: FRESH_SEED + 200 },
];

/** A row for each distribution and a column for each sample size; `texts` follows the group's cells. */
export function groupTable({ title, cells }: Group, texts: readonly string[]): string {
  const sizes = [...new Set(cells.map((cell) => cell.n))];
  const rows = [...new Set(cells.map((cell) => cell.title))].map((name) => [
    name,
    ...texts.filter((_, at) => cells[at].title === name),
  ]);
  return markdownTable([title, ...sizes.map((n) => `n = ${n.toLocaleString("en-US")}`)], rows);
}
