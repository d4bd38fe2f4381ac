import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cutTail } from "../../../src/models/fit.js";
import { lowerTrimmedMoments } from "../../../src/paths/lower-trimmed.js";
import { Sample } from "../../../src/sample/sample.js";
import { orderStatistics } from "../../literal/basics.js";
import { literalLthK, literalTrimmedMoments } from "../../literal/bladt.js";
import { draw, heavyTailedValues } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const fastK = (values, options = "") => cutTail(Sample.of(values), `lth ${options}`).k;

describe("the lower-trimmed Hill rule", () => {
  test.each([
    [-1, 2.6242105],
    [-0.5, 5.9381026],
    [-2, 1.6455375],
  ])("gives the k of the literal formulas at rho %d", (rho, ratio) => {
    fc.assert(
      fc.property(heavyTailedValues(150), (values) => {
        expect(fastK(values, `rho=${rho}`)).toBe(literalLthK(values, ratio));
      }),
      { numRuns: runs(40) },
    );
  });

  test("searches from kmin", () => {
    const values = draw("student", 3000);
    expect(fastK(values, "kmin=30")).toBe(literalLthK(values, undefined, 30));
    expect(fastK(values, "kmin=30")).toBeLessThan(fastK(values));
    expect(() => fastK(values, "kmin=5000")).toThrow(/kmin is 5,000, but it must be a whole number from 2 to/);
  });

  test.each(["frechet", "pareto"])("the linear-time moments of 100,000 %s values keep eight digits", (distribution) => {
    const values = draw(distribution, 100_000);
    const L = orderStatistics(values).map(Math.log);
    const { mean, variance } = lowerTrimmedMoments(Sample.of(values));
    for (let k = 99_999; k > 1; k = Math.floor(k * 0.83)) {
      const literal = literalTrimmedMoments(L, k);
      expect(mean[k] / literal.mean).toBeCloseTo(1, 8);
      expect(variance[k] / literal.variance).toBeCloseTo(1, 8);
    }
  });
});
