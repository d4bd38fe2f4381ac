import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitTail } from "../../../src/models/fit.js";
import { gammaInterval, quantileInterval } from "../../../src/inference/intervals/index.js";
import { quantile } from "../../../src/released.js";
import { tailModel } from "../../../src/models/tail-model.js";
import { Sample } from "../../../src/sample/sample.js";
import { literalRobust } from "../../literal/own-methods.js";
import { draw, drawSample, heavyTailedValues } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const Z_95 = 1.959963984540054;
const someK = fc.option(fc.integer({ min: 5, max: 19 }), { nil: undefined });

describe("the robust interval", () => {
  test("follows its definition, and is the default for Hill", () => {
    fc.assert(
      fc.property(heavyTailedValues(), someK, (values, k) => {
        const fit = fitTail(Sample.of(values), k);
        const { lower, upper } = literalRobust(values, fit.k, Z_95);
        expect(gammaInterval(fit)).toEqual({ lower: expect.closeTo(lower, 9), upper: expect.closeTo(upper, 9) });
      }),
      { numRuns: runs(40) },
    );
  });

  test("carries the margins of γ over to a quantile", () => {
    const values = draw("frechet", 500);
    const fit = fitTail(Sample.of(values), 50);
    const { lower, upper } = literalRobust(values, 50, Z_95);
    const threshold = (Z_95 * fit.gamma * Math.sqrt(1 - 50 / 500)) / Math.sqrt(50);
    const end = (gamma) =>
      fit.threshold *
      100 ** fit.gamma *
      Math.exp(Math.sign(gamma - fit.gamma) * Math.hypot(Math.log(100) * (gamma - fit.gamma), threshold));
    expect(quantileInterval(fit, 0.001)).toEqual({
      lower: expect.closeTo(Math.max(end(lower), values.toSorted((a, b) => b - a)[3]), 8),
      upper: expect.closeTo(end(upper), 8),
    });
  });

  test("does not let a quantile's lower end fall below what the observations rule out", () => {
    const values = draw("gpd gamma=0.1", 400).toSorted((a, b) => b - a);
    // Of 400 observations, P(4 or more exceed the 0.999 quantile) = 0.0008 and P(3 or more) = 0.008; 0.0025 is allowed.
    expect(quantileInterval(fitTail(Sample.of(values), 20), 0.001).lower).toBe(values[3]);
  });

  test("holds its estimate, and grows with the confidence level", () => {
    fc.assert(
      fc.property(heavyTailedValues(), someK, fc.constantFrom("hill", "blend"), (values, k, estimator) => {
        const fit = fitTail(Sample.of(values), k, estimator);
        fc.pre(fit.gamma > 0);
        const intervals = [
          [fit.gamma, (confidence) => gammaInterval(fit, { confidence })],
          [quantile(tailModel(fit), 0.001), (confidence) => quantileInterval(fit, 0.001, { confidence })],
        ];
        for (const [estimate, at] of intervals) {
          const [narrow, wide] = [at(0.1), at(0.99)];
          const ends = [wide.lower, narrow.lower, estimate, narrow.upper, wide.upper];
          expect(ends).toEqual(ends.toSorted((a, b) => a - b));
          expect(narrow.upper).toBeLessThan(wide.upper);
        }
      }),
    );
  });

  test("covers the γ of Student's t(6), which the classical interval mostly misses", () => {
    const fits = Array.from({ length: 200 }, (_, seed) => fitTail(drawSample("student df=6", 2000, seed + 1)));
    const coverage = (method) =>
      fits.map((fit) => gammaInterval(fit, { method })).filter(({ lower, upper }) => lower < 1 / 6 && 1 / 6 < upper)
        .length / fits.length;
    expect(coverage("classical")).toBeLessThan(0.75);
    expect(coverage("robust")).toBeGreaterThan(0.9);
  });
});
