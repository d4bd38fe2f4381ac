import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitTail } from "../../../src/models/fit.js";
import { Sample } from "../../../src/sample/sample.js";
import { literalBlend } from "../../literal/own-methods.js";
import { draw, drawSample, heavyTailedValues } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

describe("blend", () => {
  test("follows its definition, at SAMSEE's k and at any other", () => {
    fc.assert(
      fc.property(heavyTailedValues(), fc.option(fc.integer({ min: 5, max: 19 }), { nil: undefined }), (values, k) => {
        const fit = fitTail(Sample.of(values), k, "blend");
        expect(fit.gamma).toBeCloseTo(literalBlend(values, fit.k), 9);
      }),
      { numRuns: runs(40) },
    );
  });

  test("keeps its windows at k where the sample is too small for SAMSEE", () => {
    const values = draw("frechet", 15);
    expect(fitTail(Sample.of(values), 6, "blend").gamma).toBeCloseTo(literalBlend(values, 6), 12);
  });

  test("removes most of Hill's bias on the exact quantiles of a Burr distribution", () => {
    const quantiles = Array.from({ length: 5000 }, (_, i) => (5001 / (i + 1) - 1) ** 2);
    const error = (estimator) => Math.abs(fitTail(Sample.of(quantiles), 400, estimator).gamma - 2);
    expect(error("blend")).toBeLessThan(error("hill") / 2);
  });

  test("states a variance near that of simulated estimates", () => {
    const fits = Array.from({ length: 400 }, (_, seed) => fitTail(drawSample("frechet", 1000, seed + 1), 30, "blend"));
    const mean = (figure) => fits.reduce((sum, fit) => sum + figure(fit), 0) / fits.length;
    const simulated = mean(({ gamma }) => gamma ** 2) - mean(({ gamma }) => gamma) ** 2;
    const ratio = mean(({ sample, estimator, k }) => estimator.variance(sample, k, 0.5)) / simulated;
    // A variance from 400 runs has a standard error of 7%.
    expect(Math.abs(ratio - 1)).toBeLessThan(0.21);
  });
});
