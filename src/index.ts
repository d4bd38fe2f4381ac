// The typed core. Data flows one way: cells → Sample → Fit → TailModel → figures.

export { EviError, type ErrorKind } from "./errors.js";
export { withProgress, type ProgressListener } from "./progress.js";

export { forgetSamples, readSample } from "./sample/cache.js";
export { clusterPeaks } from "./sample/decluster.js";
export { packCells, type Cells, type Grid } from "./sample/grid.js";
export { Sample } from "./sample/sample.js";
export { tailSample, type Tail } from "./sample/tails.js";
export { timeSeries, type TimeSeries } from "./sample/time-series.js";

export type { Estimator } from "./estimators/estimator.js";
export { estimators } from "./estimators/index.js";
export { fitTail, type Fit, type KChoice } from "./fit.js";
export { compareSelectors, type ComparedSelector } from "./selectors/compare.js";
export { selectors } from "./selectors/index.js";
export type { Criterion, Selection, Selector } from "./selectors/selector.js";

export {
  exceedanceProbability,
  expectedShortfall,
  layerLoss,
  quantile,
  returnLevel,
  returnPeriod,
  upperEndpoint,
} from "./risk/measures.js";
export { tailModel, type TailModel } from "./risk/tail-model.js";

export { gammaInterval, intervalMethods, quantileInterval, type IntervalRequest } from "./inference/intervals/index.js";
export type { Interval } from "./inference/intervals/interval-method.js";
export { localGamma, type LocalRequest, type LocalWindow } from "./inference/local-gamma.js";
export { ratioTest, type RatioTest, type RatioTestRequest } from "./inference/ratio-test/index.js";
export { secondOrder, type SecondOrder } from "./inference/second-order.js";
export { summarize, type SummaryRow } from "./inference/summary.js";
export { trendTest, type TrendTest } from "./inference/trend-test.js";
export { warningsFor } from "./inference/warnings/index.js";
export type { Warning } from "./inference/warnings/warning.js";

export { plots } from "./plots/index.js";
export type { Plot, PlotData, PlotRequest } from "./plots/plot.js";
export { simulate, type Distribution } from "./simulate/distribution.js";
export { distributions } from "./simulate/index.js";
