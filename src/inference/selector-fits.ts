import { attempt, EviError } from "../errors.js";
import type { Fit } from "../fit.js";
import type { Sample } from "../sample/sample.js";
import { compareSelectors } from "../selectors/compare.js";

/** The fits of those deterministic selectors that have an answer. */
export function selectorFits(sample: Sample, estimatorName: string): Fit[] {
  const compared = attempt(() => compareSelectors(sample, estimatorName));
  return compared instanceof EviError ? [] : compared.flatMap(({ fit }) => (fit instanceof EviError ? [] : [fit]));
}
