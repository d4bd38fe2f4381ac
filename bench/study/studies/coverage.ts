import { attempt, EviError } from "../../../src/errors.js";
import { estimators } from "../../../src/estimators/index.js";
import { fitTail } from "../../../src/fit.js";
import { gammaInterval, intervalMethods, quantileInterval } from "../../../src/inference/intervals/index.js";
import type { Interval } from "../../../src/inference/intervals/interval-method.js";
import { scaledExpm1 } from "../../../src/numeric/special.js";
import { Sample } from "../../../src/sample/sample.js";
import { seededUniform } from "../../../src/simulate/random.js";
import { markdownTable, percent } from "../../report.js";
import type { Study } from "../study.js";

const N = 2000;
const KS = [50, 400];
const P = 1 / (5 * N);
const SAMPLES = 6000;
/** Far from zero the logarithm is nearly linear, so the estimators that take logarithms see the tail undistorted. */
const LIGHT_TAIL_LOCATION = 1000;

/** Tails in which no estimator has a bias: exact Pareto, and generalized Pareto for γ ≤ 0. */
function upperQuantile(gamma: number, p: number): number {
  return gamma > 0 ? p ** -gamma : LIGHT_TAIL_LOCATION + scaledExpm1(gamma, -Math.log(p));
}

interface Row {
  readonly estimator: string;
  readonly method: string;
}

function covers(truth: number, interval: () => Interval): number {
  const found = attempt(interval);
  return Number(!(found instanceof EviError) && found.lower <= truth && truth <= found.upper);
}

/** For each row and each k: the coverage of γ and of the quantile. An error counts as a miss. */
function coverage(rows: readonly Row[], gamma: number, runs: number): string[][] {
  const uniform = seededUniform(300);
  const hits = rows.map(() => KS.map(() => [0, 0]));
  for (let run = 0; run < runs; run++) {
    const sample = Sample.of(Float64Array.from({ length: N }, () => upperQuantile(gamma, uniform())));
    rows.forEach(({ estimator, method }, row) =>
      KS.forEach((k, column) => {
        const fit = attempt(() => fitTail(sample, k, estimator));
        if (fit instanceof EviError) return;
        hits[row][column][0] += covers(gamma, () => gammaInterval(fit, { method }));
        hits[row][column][1] += covers(upperQuantile(gamma, P), () => quantileInterval(fit, P, { method }));
      }),
    );
  }
  return hits.map((row) => row.map((pair) => pair.map((count) => percent(count / runs)).join(" / ")));
}

function table(domain: string, gammas: readonly number[], runs: number): string {
  const names = estimators.entries.filter((entry) => entry.domain === domain).map((entry) => entry.name);
  const rows = ["classical", "fixedb"].flatMap((method) =>
    names
      .filter((name) => name !== "blend" && (intervalMethods.parse(method).estimators?.includes(name) ?? true))
      .map((estimator) => ({ estimator, method })),
  );
  const results = gammas.map((gamma) => coverage(rows, gamma, runs));
  const lines = rows.flatMap(({ estimator, method }, row) =>
    gammas.map((gamma, at) => [
      `\`${estimator}\``,
      `\`${method}\``,
      String(gamma).replace("-", "−"),
      ...results[at][row],
    ]),
  );
  return markdownTable(["Estimator", "Method", "γ", ...KS.map((k) => `k = ${k}`)], lines);
}

export default {
  title: "Coverage of the classical and fixed-b intervals",
  run: (runs) =>
    [table("heavy", [0.5], runs(SAMPLES)), table("any", [-0.8, -0.4, 0, 0.2, 1], runs(SAMPLES))].join("\n\n"),
} satisfies Study;
