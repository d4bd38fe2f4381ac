import fc from "fast-check";
import { expect, test } from "vitest";
import { fitGpd } from "../../../src/estimators/gpd/fit.js";
import { fitTail } from "../../../src/models/fit.js";
import { tailModel } from "../../../src/models/tail-model.js";
import { Sample } from "../../../src/sample/sample.js";
import { gpdLogLikelihood } from "../../literal/estimators.js";
import { draw } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const fitOf = (excesses) => fitGpd(Float64Array.from(excesses).sort().reverse(), 0);

test("no point of a grid over γ ≥ −1 and σ is more likely", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(-1.5, -0.9, -0.4, 0, 0.5, 3),
      fc.integer({ min: 3, max: 40 }),
      fc.nat(),
      (g, n, seed) => {
        const excesses = draw(`gpd gamma=${g}`, n, seed);
        const { gamma, scale } = fitOf(excesses);
        let best = gpdLogLikelihood(excesses, -1, Math.max(...excesses));
        for (let shape = -0.975; shape < 6; shape += 0.1) {
          for (let size = 0.01; size < 100; size *= 1.1) best = Math.max(best, gpdLogLikelihood(excesses, shape, size));
        }
        expect(gpdLogLikelihood(excesses, gamma, scale)).toBeGreaterThan(best - 1e-7);
      },
    ),
    { numRuns: runs(60) },
  );
});

test.each([-0.9, -0.5, -0.01, 0, 0.3, 2, 8])(
  "solves the likelihood equations of 20,000 excesses at γ = %d",
  (truth) => {
    const excesses = draw(`gpd gamma=${truth}`, 20_000);
    const { gamma, scale } = fitOf(excesses);
    const mean = (f) => excesses.reduce((sum, y) => sum + f((gamma * y) / scale), 0) / excesses.length;
    expect(mean(Math.log1p)).toBeCloseTo(gamma, 6);
    expect((1 + gamma) * mean((t) => 1 / (1 + t))).toBeCloseTo(1, 6);
    expect(Math.abs(gamma - truth)).toBeLessThan((4 * (1 + Math.abs(truth))) / Math.sqrt(20_000));
  },
);

test("finds γ = 0 where the second moment is that of an exponential", () => {
  // The score vanishes at γ = 0 when mean y² = 2(mean y)², which is a quadratic in the last value.
  const rest = draw("gpd gamma=-0.1", 50);
  const [s1, s2] = [1, 2].map((power) => rest.reduce((sum, y) => sum + y ** power, 0));
  const last = (2 * s1 + Math.sqrt(4 * s1 ** 2 - 49 * (51 * s2 - 2 * s1 ** 2))) / 49;
  const { gamma, scale } = fitOf([...rest, last]);
  expect(gamma).toBeCloseTo(0, 8);
  expect(scale).toBeCloseTo((s1 + last) / 51, 8);
});

test("stops at γ = −1, with the endpoint at the maximum, where the likelihood has no peak", () => {
  expect(fitOf([7, 9, 9.5, 9.9, 10])).toEqual({ gamma: -1, scale: 10, exceedances: 5 });
});

test("counts only the values strictly above a tied threshold", () => {
  const sample = Sample.of([30, 14, 9, 7, 6, 5.5, 5, 5, 5, 1]);
  expect(tailModel(fitTail(sample, 8, "gpd"))).toMatchObject(fitOf([25, 9, 4, 2, 1, 0.5]));
  expect(() => fitTail(Sample.of([9, 9, 9, 5, 5]), 4, "gpd")).toThrow(/too few of the values differ/);
});
