import { expect } from "vitest";
import { EviError } from "../../src/errors.js";
import { estimators } from "../../src/estimators/index.js";
import { Sample } from "../../src/sample/sample.js";
import { selectors } from "../../src/selectors/index.js";

export const select = (name: string, values: number[], estimator = "hill") =>
  selectors.parse(name).select(Sample.of(values), estimators.parse(estimator));

/** The selector has the literal k and, wherever it has evaluated its curve, the literal value; or both have no usable k. */
export function expectLiteralSelection(
  name: string,
  values: number[],
  literal: { k: number; curve: (k: number) => number },
  { estimator = "hill", tolerance = 1e-8 } = {},
) {
  const positives = values.filter((x) => x > 0).sort((a, b) => b - a);
  if (!(positives[literal.k] < positives[0])) {
    expect(() => select(name, values, estimator)).toThrow(EviError);
    return;
  }
  const { k, criterion } = select(name, values, estimator);
  expect(k).toBe(literal.k);
  const errors = Array.from(criterion.curves.at(-1).values).flatMap((value, at) => {
    if (Number.isNaN(value)) return [];
    const expected = literal.curve(at);
    return [Math.abs(value - expected) / Math.max(Math.abs(expected), 1e-6)];
  });
  expect(errors).not.toHaveLength(0);
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}
