import { gammaInterval, intervalMethodFor } from "../inference/intervals/index.js";
import { BAND, calmView, fitsAlong, GAMMA_AXIS, K_AXIS, kMarker, pathSeries, plottedKs } from "./over-k.js";
import { definePlot } from "./plot.js";
import { bandOf } from "./series.js";

export const hill = definePlot({
  name: "hill",
  title: "Hill plot",
  source: "Caeiro 2014, §3",
  formula: "The estimator's γ against k, with a pointwise 95% band.",
  options: { band: BAND },
  followsK: false,
  columns: [["k", "gamma", "lower", "upper"]],
  build(request, { band }) {
    const { fit } = request;
    const method = intervalMethodFor(fit.estimator, band).name;
    const axes = { x: K_AXIS, y: GAMMA_AXIS };
    const path = pathSeries(fit.sample, fit.estimator, plottedKs(request));
    const fitAt = fitsAlong(fit, path);
    const series = [path, ...bandOf(`95% ${method}`, axes, path, (k) => gammaInterval(fitAt(k), { method }))];
    return {
      x: axes.x,
      y: calmView(axes.y, series, fit),
      series,
      markers: [kMarker(fit)],
      reading:
        "Choose k in a level stretch: to its left γ is noisy, and to its right it drifts." +
        (method === "robust" ? "" : " The band shows the noise, not the drift."),
    };
  },
});
