import { attempt, EviError, noAnswer } from "../errors.js";
import type { KChoice } from "../models/fit.js";
import { quantile } from "../risk/measures.js";
import { observationCount } from "../sample/observation-count.js";
import type { DatedRecord } from "../sample/dated-record.js";
import type { Sample } from "../sample/sample.js";
import { compareSelectors } from "../models/compare-selectors.js";
import { showNumber } from "../wording.js";
import { gammaInterval, intervalMethodFor, quantileInterval } from "../inference/intervals/index.js";
import type { Interval } from "../inference/intervals/interval-method.js";
import { warningsFor } from "../warnings/index.js";
import { isEstimatorFit, isMaximaFit, sameCut, tailOf, type ModelFit } from "../models/model.js";
import { fitModel } from "../models/index.js";

/** Formulas look rows up by label, so a label never changes once released. A text in place of a figure says why. */
export type SummaryRow = [label: string, value: number | string];

const LEVELS = [0.99, 0.995, 0.999];
/** The level at which other estimators and selectors are shown. */
const COMPARED_LEVEL = 0.999;
const SIGNED_SHARE = 0.1;
const NO_THRESHOLD = "none: all the values are fitted";
const NO_SELECTOR = "none: the model needs no selector";
const N_IN_DOUBT = "needs n: see the warning trailing-zeros";

/** The whole analysis as labelled figures. Every report has the same rows, followed by one for each warning. */
export function summarize(
  sample: Sample,
  choice?: KChoice,
  estimatorName?: string,
  n?: number,
  record?: DatedRecord,
): SummaryRow[] {
  const fit = fitModel(sample, choice, estimatorName);
  const count = n === undefined && sample.reading.doubtfulZeros > 0 ? undefined : observationCount(sample, n);
  const withN = (compute: () => number | string): number | string => (count ? figure(compute) : N_IN_DOUBT);
  const quantileOf = (other: ModelFit, level: number): number => quantile(tailOf(other, count), 1 - level);
  const fitBy = (name: string): ModelFit => {
    if (fit.k === undefined) throw noAnswer(NO_THRESHOLD);
    return fitModel(sample, sameCut(fit), name);
  };
  // Blend shares SAMSEE's running sums, which a large sample forgets once the other selectors have run.
  const blendGamma = figure(() => fitBy("blend").gamma);
  const blendQuantile = withN(() => quantileOf(fitBy("blend"), COMPARED_LEVEL));
  const rivals = selectorFits(fit);
  const warnings = warningsFor(fit, n, record);
  return [
    ["observations n", count ?? N_IN_DOUBT],
    ...countRows(sample),
    ["values fitted", isMaximaFit(fit) ? "all, as annual maxima" : describeTail(sample)],
    ["estimator", fit.estimator.label],
    ["selector", fit.selector?.label ?? (choice === undefined ? NO_SELECTOR : "none: k was given")],
    ["k", fit.k ?? NO_THRESHOLD],
    ["threshold u", fit.threshold ?? NO_THRESHOLD],
    ["interval method", `${intervalMethodFor(fit.estimator).name}, 95%`],
    ...indexRows(fit),
    ["γ by hill", figure(() => fitBy("hill").gamma)],
    ["γ by blend", blendGamma],
    ["γ by moment", figure(() => fitBy("moment").gamma)],
    ...momentRows(fit),
    ...LEVELS.flatMap((level): SummaryRow[] => [
      [`quantile ${level}`, withN(() => quantileOf(fit, level))],
      [`quantile ${level} lower`, withN(() => quantileInterval(fit, 1 - level, { n: count }).lower)],
      [`quantile ${level} upper`, withN(() => quantileInterval(fit, 1 - level, { n: count }).upper)],
    ]),
    [`quantile ${COMPARED_LEVEL} by blend`, blendQuantile],
    ...rangeRows("k", rivals, ({ k }) => k ?? NO_THRESHOLD),
    ...rangeRows("γ", rivals, ({ gamma }) => gamma),
    ...rangeRows(`quantile ${COMPARED_LEVEL}`, rivals, (rival) => withN(() => quantileOf(rival, COMPARED_LEVEL))),
    ["warnings", warnings.length],
    ...warnings.map(({ code, message }): SummaryRow => [`warning: ${code}`, message]),
  ];
}

function figure(compute: () => number | string): number | string {
  const value = attempt(compute);
  return value instanceof EviError ? value.message : value;
}

/** The fits of those deterministic selectors that have an answer. */
function selectorFits(fit: ModelFit): ModelFit[] | undefined {
  const { sample, estimator } = fit;
  if (!isEstimatorFit(fit) && fit.estimator.takesK !== "selected") return undefined;
  const compared = attempt(() => compareSelectors(sample, isEstimatorFit(fit) ? estimator.label : "hill"));
  if (compared instanceof EviError) return [];
  return compared
    .map((rival) => (isEstimatorFit(fit) ? rival.fit : attempt(() => fit.estimator.fit(sample, rival.name))))
    .flatMap((rival) => (rival instanceof EviError ? [] : [rival]));
}

function countRows({ size, descending, reading: { census } }: Sample): SummaryRow[] {
  return [
    ["positive values", size],
    ["zeros", census.zeros],
    ["negative values", census.negatives],
    ["numbers stored as text", census.textNumbers],
    ["blank cells skipped", census.blanks],
    ["other cells skipped", census.texts + census.booleans + census.errors],
    ["smallest value", descending[descending.length - 1]],
    ["largest value", descending[0]],
  ];
}

/** Among returns or profits the largest values are the gains, which is seldom what was meant. */
function describeTail({ count, reading: { census } }: Sample): string {
  const isSigned = census.negatives > SIGNED_SHARE * count;
  return `the largest${isSigned ? '; if losses are negative here, use EVI.SAMPLE(data, "lower")' : ""}`;
}

/** Where there is no interval, the reason stands for both ends. */
function gammaBounds(fit: ModelFit): Record<keyof Interval, number | string> {
  const interval = attempt(() => gammaInterval(fit));
  return interval instanceof EviError ? { lower: interval.message, upper: interval.message } : interval;
}

function indexRows(fit: ModelFit): SummaryRow[] {
  const { lower, upper } = gammaBounds(fit);
  const inverse = (gamma: number | string): number | string =>
    typeof gamma === "string" ? gamma : gamma > 0 ? 1 / gamma : "infinite";
  return [
    ["extreme value index γ", fit.gamma],
    ["γ lower", lower],
    ["γ upper", upper],
    ["tail exponent α", inverse(fit.gamma)],
    ["α lower", inverse(upper)],
    ["α upper", inverse(lower)],
  ];
}

/** The moment of order r is finite if γ < 1/r. */
function momentRows(fit: ModelFit): SummaryRow[] {
  const { gamma } = fit;
  const { lower, upper } = gammaBounds(fit);
  const verdict = (order: number): string => {
    const isSure = Number(upper) < 1 / order || Number(lower) >= 1 / order;
    return `${gamma < 1 / order ? "finite" : "infinite"}${isSure ? "" : ", but the interval allows either"}`;
  };
  return [
    ["finite moments", gamma > 0 ? `of order below ${showNumber(1 / gamma, 3)}` : "all"],
    ["mean is", verdict(1)],
    ["variance is", verdict(2)],
    ["upper endpoint", figure(() => endpoint(fit, Number(upper) < 0))],
  ];
}

/** A largest possible value is a dangerous thing to believe, so it is a figure only if γ is surely negative. */
function endpoint(fit: ModelFit, isSure: boolean): number | string {
  // The endpoint does not depend on n, so any valid n will do.
  const end = isEstimatorFit(fit) && fit.gamma >= 0 ? Infinity : tailOf(fit, fit.sample.count).endpoint;
  if (end === Infinity) return "none";
  return isSure ? end : `${showNumber(end, 3)}, but the interval allows a tail without end`;
}

function rangeRows(
  label: string,
  fits: readonly ModelFit[] | undefined,
  valueOf: (fit: ModelFit) => number | string,
): SummaryRow[] {
  const values = fits?.map(valueOf) ?? [NO_SELECTOR];
  const numbers = values.filter((value) => typeof value === "number");
  const end = (pick: typeof Math.min): number | string =>
    numbers.length > 0 ? pick(...numbers) : (values[0] ?? "no selector has an answer");
  return [
    [`lowest ${label} of the selectors`, end(Math.min)],
    [`highest ${label} of the selectors`, end(Math.max)],
  ];
}
