import { estimators } from "../../../src/estimators/index.js";
import { fixedBTheory } from "../../../src/inference/fixed-b/theory.js";
import { mean } from "../../../src/numeric/summaries.js";
import { markdownTable } from "../../report.js";
import { cellsOf, samplesOf, type Cell } from "../efficiency.js";
import type { Study } from "../study.js";

// The design of McElroy 2016, §3.1, at its largest sample size.

const B = 0.15;
const N = 10_000;
const SAMPLES = 2000;
const CELLS = cellsOf(
  {
    "Burr(2,2)": "burr gamma=0.25 rho=-0.5",
    Cauchy: "cauchy",
    "Student t(2)": "student df=2",
    "Log-gamma(2,1)": "loggamma",
    "Pareto(2)": "pareto",
  },
  [N],
);
const ESTIMATORS = ["hill", "harmonic beta=0.8", "harmonic beta=2", "pickands", "moment"];

const show = (value: number): string =>
  value
    .toFixed(3)
    .replace(/^-(?=0\.000)/, "")
    .replace("-", "−");

function rowsOf(cell: Cell, runs: number): string[][] {
  const k = B * N;
  const methods = ESTIMATORS.map((name) => estimators.parse(name));
  const estimates = methods.map((): number[] => []);
  for (const sample of samplesOf(cell, runs, 400))
    methods.forEach((method, i) => estimates[i].push(method.path(sample)(k)));
  return methods.map((method, i) => {
    const theory = fixedBTheory(cell.distribution, method, N);
    const { bias, variance } = theory.errorsAt(B);
    const centre = mean(estimates[i]);
    const spread = mean(estimates[i].map((estimate) => (estimate - centre) ** 2));
    const figures = [bias, centre - cell.distribution.gamma, k * variance, k * spread, theory.optimalFraction()];
    return [cell.title, `\`${ESTIMATORS[i]}\``, ...figures.map(show)];
  });
}

export default {
  title: "Fixed-b bias and variance against simulation",
  run: (runs) =>
    markdownTable(
      ["Distribution", "Estimator", "Bias", "Simulated", "k·Var", "Simulated", "b\\*"],
      CELLS.flatMap((cell) => rowsOf(cell, runs(SAMPLES))),
    ),
} satisfies Study;
