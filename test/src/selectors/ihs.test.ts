import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cutTail } from "../../../src/models/fit.js";
import { Sample } from "../../../src/sample/sample.js";
import { literalIhs, literalSmoothedIhs } from "../../literal/schneider.js";
import { draw, heavyTailedValues } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const fastK = (values, options) => cutTail(Sample.of(values), `ihs ${options}`).k;

describe("the inverse Hill statistic", () => {
  test.each([
    ["positive", 1],
    ["negative", -1],
  ])("gives the k of the literal formulas for %s bias, plain and smoothed", (bias, sign) => {
    fc.assert(
      fc.property(heavyTailedValues(), (values) => {
        expect(fastK(values, `bias=${bias} smooth=false`)).toBe(literalIhs(values, sign));
        expect(fastK(values, `bias=${bias}`)).toBe(literalSmoothedIhs(values, sign));
      }),
      { numRuns: runs(50) },
    );
  });

  test.each([
    ["frechet", 1],
    ["burr", 1],
    ["student", 1],
    ["loggamma", 1],
    ["negative-bias", -1],
  ])("detects the sign of the bias of %s", (distribution, sign) => {
    for (let seed = 1; seed <= 10; seed++) {
      const values = draw(distribution, 300, seed);
      expect(fastK(values, "smooth=false")).toBe(literalIhs(values, sign));
    }
  });
});
