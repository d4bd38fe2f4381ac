import { scaledExpm1 } from "../numeric/special.js";
import { RANK_AXIS, rankMarker, rankPosition, visibleRanks } from "./over-ranks.js";
import { CURVE_POINTS, lastShownRank } from "./over-values.js";
import { definePlot } from "./plot.js";
import { seriesOf, viewOf, type Axes } from "./series.js";
import { spreadIndices, steps } from "./thinning.js";

const AXES: Axes = { x: RANK_AXIS, y: { label: "ln(value)", quantity: "number" } };

export const pareto = definePlot({
  name: "pareto",
  title: "Pareto quantile plot",
  source: "Beirlant 2005, eq. 3",
  formula:
    "ln X_j against ln((n + 1)/j), with n the positive values, and the fitted tail from X_{k+1} on: a line of slope γ, " +
    "or a curve for the estimators of any γ.",
  followsK: true,
  columns: [
    ["x", "log value"],
    ["fitted x", "fitted"],
  ],
  build(request) {
    const { fit, points } = request;
    const { sample, estimator, k, gamma, threshold } = fit;
    const observed = spreadIndices(visibleRanks(request, { min: 1, max: sample.size }), points, k + 1)
      .reverse()
      .map((j) => [rankPosition(fit, j), Math.log(sample.positives[j - 1]), Math.max(j - 1, 1)] as const);
    const { scale, exceedances } = estimator.tailScale(sample, k, gamma);
    const start = rankPosition(fit, exceedances + 1);
    const fitted = steps(start, rankPosition(fit, 1), Math.min(points, CURVE_POINTS)).map(
      (x) => [x, Math.log(threshold + scale * scaledExpm1(gamma, x - start))] as const,
    );
    const series = [seriesOf("Observed", "points", AXES, observed), seriesOf("Fitted tail", "fit", AXES, fitted)];
    return {
      x: AXES.x,
      y: viewOf(AXES.y, series, rankPosition(fit, lastShownRank(fit)), Infinity),
      series,
      markers: [rankMarker(fit)],
      reading: "A heavy tail ends in a straight line of slope γ. Put the threshold where the straight part begins.",
    };
  },
});
