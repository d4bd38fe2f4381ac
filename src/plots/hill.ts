import { gammaInterval } from "../inference/intervals/index.js";
import { bandOf, bandOptions, bandRequest } from "./band.js";
import { calmView, fitsAlong, GAMMA_AXIS, K_AXIS, kMarker, pathSeries, plottedKs } from "./over-k.js";
import { definePlot } from "./plot.js";

export const hill = definePlot({
  name: "hill",
  title: "Hill plot",
  source: "Caeiro 2014, §3.2",
  formula: "The estimator's γ against k, with a pointwise band.",
  options: bandOptions("classical"),
  followsK: false,
  columns: [["k", "γ", "lower", "upper"]],
  build(request, options) {
    const { fit } = request;
    const band = bandRequest(fit.estimator, options);
    const path = pathSeries(fit.sample, fit.estimator, plottedKs(request));
    const fitAt = fitsAlong(fit, path);
    const series = [path, ...bandOf(band, GAMMA_AXIS, path, (k) => gammaInterval(fitAt(k), band))];
    return {
      x: K_AXIS,
      y: calmView(GAMMA_AXIS, series, fit),
      series,
      markers: [kMarker(fit)],
      reading:
        "Choose k in a level stretch: to its left γ is noisy, and to its right it drifts." +
        (band.method === "robust" ? "" : " The band shows the noise, not the drift."),
    };
  },
});
