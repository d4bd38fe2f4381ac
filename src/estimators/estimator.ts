import { defineMethod, type Method, type MethodDefinition } from "../methods/method.js";
import { hillPath } from "../sample/log-moments.js";
import type { Sample } from "../sample/sample.js";

export interface KRange {
  readonly min: number;
  readonly max: number;
}

/** The generalized Pareto tail above the threshold X_{k+1}, apart from its shape γ. */
export interface TailScale {
  readonly scale: number;
  /** How many observations the tail stands for. */
  readonly exceedances: number;
}

export interface EstimatorTraits {
  /** `heavy` assumes γ > 0; `any` also fits light and bounded tails. */
  readonly domain: "heavy" | "any";
  readonly defaultSelector: string;
}

/** An estimator of γ with its options set. */
export interface Estimator extends EstimatorTraits {
  readonly name: string;
  readonly label: string;
  /** The k at which it is defined on this sample; empty (max < min) if the sample is too small. */
  range(sample: Sample): KRange;
  /** γ as a function of k within the range; not finite where ties leave it undefined. */
  path(sample: Sample): (k: number) => number;
  /** The variance of the estimate at k, by the classical theory, if the true index is `gamma`. */
  variance(sample: Sample, k: number, gamma: number): number;
  tailScale(sample: Sample, k: number, gamma: number): TailScale;
}

interface EstimatorDefinition<Values> extends MethodDefinition<Values>, EstimatorTraits {
  /** Limits on k beyond 1 ≤ k < n. */
  range?(sample: Sample, options: Values): Partial<KRange>;
  /** Does the work common to all k, once per sample, and returns γ as a function of k. */
  prepare(sample: Sample, options: Values): (k: number) => number;
  variance(at: { gamma: number; k: number; sample: Sample }, options: Values): number;
  /** For an estimator that fits its own scale. */
  tailScale?(sample: Sample, k: number, options: Values): TailScale;
}

export type EstimatorEntry = Method<Estimator> & EstimatorTraits;

export function defineEstimator<Values = object>(definition: EstimatorDefinition<Values>): EstimatorEntry {
  const { name, domain, defaultSelector } = definition;
  return defineMethod(definition, { domain, defaultSelector }, (options, label): Estimator => ({
    name,
    label,
    domain,
    defaultSelector,
    range: (sample) => ({ min: 1, max: sample.size - 1, ...definition.range?.(sample, options) }),
    path: (sample) => sample.remember(`estimator ${label}`, () => definition.prepare(sample, options)),
    variance: (sample, k, gamma) => definition.variance({ gamma, k, sample }, options),
    tailScale: (sample, k, gamma) =>
      definition.tailScale?.(sample, k, options) ?? { scale: impliedScale(sample, k, gamma, domain), exceedances: k },
  }));
}

/** γu for a Pareto tail; u·H_k·max(1 − γ, 1) for any γ (Beirlant 2005, Remark 2). */
function impliedScale(sample: Sample, k: number, gamma: number, domain: EstimatorTraits["domain"]): number {
  const threshold = sample.positives[k];
  return domain === "heavy" ? gamma * threshold : threshold * hillPath(sample)[k] * Math.max(1 - gamma, 1);
}
