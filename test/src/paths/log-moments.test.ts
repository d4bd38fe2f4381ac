import fc from "fast-check";
import { expect, test } from "vitest";
import { hillPath, secondMoment } from "../../../src/paths/log-moments.js";
import { Sample } from "../../../src/sample/sample.js";
import { logMoment, orderStatistics } from "../../literal/basics.js";
import { heavyTailedValues } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

test("the running sums give the log-moments at every k", () => {
  fc.assert(
    fc.property(heavyTailedValues(40, 100), (values) => {
      const [sample, L] = [Sample.of(values), orderStatistics(values).map(Math.log)];
      for (let k = 1; k < sample.size; k++) {
        expect(hillPath(sample)[k]).toBeCloseTo(logMoment(L, 1, k), 11);
        expect(secondMoment(sample)(k)).toBeCloseTo(logMoment(L, 2, k), 10);
      }
    }),
    { numRuns: runs(30) },
  );
});

test("values that are nearly equal, or 600 powers of ten apart, keep their digits", () => {
  expect(hillPath(Sample.of([2 ** 40 + 1, 2 ** 40]))[1] / Math.log1p(2 ** -40)).toBeCloseTo(1, 14);
  expect(hillPath(Sample.of([1e300, 1e-300]))[1]).toBeCloseTo(600 * Math.LN10, 10);
});
