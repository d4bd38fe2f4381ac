import { EviError } from "../../../src/errors.js";
import { localGamma, type LocalEstimate } from "../../../src/inference/local-gamma.js";
import { mean } from "../../../src/numeric/summaries.js";
import { Sample } from "../../../src/sample/sample.js";
import { timeSeries } from "../../../src/sample/time-series.js";
import { seededUniform } from "../../../src/simulate/random.js";
import { markdownTable, percent } from "../../report.js";
import type { Study } from "../study.js";

// Schneider 2021, §5.1: X_i is Fréchet with index γ(i/n), n = 5,000 and h = 0.025.

const SEED = 350_000;
const SAMPLES = 1000;
const N = 5000;
const BANDWIDTH = 0.025 * N;
const POINTS = 9;
const CHOICES = [200, "samsee"];

const trueGamma = (s: number): number => 1 + Math.sin(2 * Math.PI * s) / 4;

function describe(results: (LocalEstimate | EviError)[], truth: number): string[] {
  const estimates = results.map((result) => {
    if (result instanceof EviError) throw result;
    return result;
  });
  const gammas = Float64Array.from(estimates, ({ gamma }) => gamma).sort();
  const [low, high] = [0.025, 0.975].map((level) => gammas[Math.floor(level * gammas.length)].toFixed(2));
  const covered = mean(estimates.map(({ lower, upper }) => Number(lower <= truth && truth <= upper)));
  return [`${mean(gammas).toFixed(2)} (${low} to ${high})`, percent(covered)];
}

export default {
  title: "Schneider 2021, Figure 8",
  run(runs) {
    const uniform = seededUniform(SEED);
    const results = Array.from({ length: runs(SAMPLES) }, () => {
      const values = Array.from({ length: N }, (_, i) => (-Math.log(uniform())) ** -trueGamma((i + 1) / N));
      const series = timeSeries(Sample.of(values));
      return CHOICES.map((k) => localGamma(series, { bandwidth: BANDWIDTH, k, points: POINTS }));
    });
    const rows = results[0][0].map(({ time }, point) => {
      const truth = trueGamma(time / N);
      const estimatesOf = (choice: number) => results.map((run) => run[choice][point].estimate);
      return [(time / N).toFixed(3), truth.toFixed(2), ...CHOICES.flatMap((_, at) => describe(estimatesOf(at), truth))];
    });
    return [
      `The mean estimate (2.5% to 97.5% points) over ${results.length.toLocaleString("en-US")} samples, and how often ` +
        "the reported interval covers γ(s):",
      markdownTable(["s", "γ(s)", "k = 200", "covered", "`samsee` in each window", "covered"], rows),
    ].join("\n\n");
  },
} satisfies Study;
