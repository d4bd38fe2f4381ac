import { emptyPath } from "../numeric/summaries.js";
import type { Sample } from "../sample/sample.js";
import { thresholdMarker } from "./over-values.js";
import { definePlot } from "./plot.js";
import { seriesOf, type Axes } from "./series.js";
import { finiteSpan, shapeIndices, visibleSpan } from "./thinning.js";

const AXES: Axes = { x: { label: "Threshold", quantity: "value" }, y: { label: "Mean excess", quantity: "value" } };

export const meanExcess = definePlot({
  name: "mean-excess",
  title: "Mean excess",
  source: "Caeiro 2014, §3.3",
  formula:
    "The mean of X − v over the values strictly above v, at each v = X_{j+1} > 0, and the fitted tail's " +
    "(σ + γ(v − u))/(1 − γ), which exists for γ < 1.",
  followsK: true,
  columns: [
    ["threshold", "mean excess"],
    ["fitted threshold", "fitted"],
  ],
  build({ fit, points, window }) {
    const { sample, estimator, k, gamma, threshold } = fit;
    const { positives } = sample;
    const excesses = meanExcesses(sample);
    const span = finiteSpan(excesses);
    const visible = visibleSpan(span, window, (j) => positives[j]);
    const observed = shapeIndices(excesses, visible, points, k)
      .reverse()
      .map((j) => [positives[j], excesses[j], j] as const);
    const { scale } = estimator.tailScale(sample, k, gamma);
    const end = Math.min(positives[span.min], gamma < 0 ? threshold - scale / gamma : Infinity);
    const ends = gamma < 1 && scale > 0 ? [threshold, end] : [];
    const fitted = ends.map((v) => [v, (scale + gamma * (v - threshold)) / (1 - gamma)] as const);
    return {
      ...AXES,
      series: [seriesOf("Observed", "points", AXES, observed), seriesOf("Fitted tail", "fit", AXES, fitted)],
      markers: [thresholdMarker(fit, "x")],
      reading:
        "Above a good threshold the points follow a line: rising for a heavy tail, level for an exponential one, " +
        "falling for a bounded one. The last few rest on too few values to count.",
    };
  },
});

/** Indexed by j. The total excess grows by j·(X_j − X_{j+1}), so nothing cancels; tied thresholds share one value. */
function meanExcesses(sample: Sample): Float64Array {
  return sample.remember("mean excesses", () => {
    const { positives, size } = sample;
    const path = emptyPath(size - 1);
    for (let j = 1, total = 0; j < size; j++) {
      const step = positives[j - 1] - positives[j];
      total += j * step;
      path[j] = step > 0 ? total / j : path[j - 1];
    }
    return path;
  });
}
