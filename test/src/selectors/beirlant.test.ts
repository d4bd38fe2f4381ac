import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt, EviError } from "../../../src/errors.js";
import { cutTail } from "../../../src/models/fit.js";
import { Sample } from "../../../src/sample/sample.js";
import { appendixD, literalEstimators, literalMedianRule } from "../../literal/estimators.js";
import { draw, drawSample } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const samples = fc
  .tuple(fc.constantFrom("frechet", "burr", "gpd gamma=0", "gpd gamma=-0.4", "gpd gamma=-1.5"), fc.nat())
  .map(([distribution, seed]) => draw(distribution, 301, seed));

test.each(["hill", "genhill", "genzipf", "moment", "gpd"])("gives the literal median for %s", (name) => {
  fc.assert(
    fc.property(samples, fc.constantFrom(-1, -0.5, -2), (values, rho) => {
      const { Z, generalizedZ, n } = literalEstimators(values);
      const literal = literalMedianRule(name === "hill" ? Z : generalizedZ, n, rho, appendixD(rho)[name]);
      const found = attempt(() => cutTail(Sample.of(values), `beirlant rho=${rho}`, name).k);
      if (name !== "hill") expect(found).toBe(Math.min(Math.max(literal, 20), 150));
      else if (literal >= 1 && literal < n) expect(found).toBe(literal);
      else expect(found).toBeInstanceOf(EviError);
    }),
    { numRuns: runs(25) },
  );
});

test("gives erm the k of genzipf, and pickands half that of genhill", () => {
  const kOf = (name) => cutTail(drawSample("burr", 2000), "beirlant", name).k;
  expect(kOf("erm")).toBe(kOf("genzipf"));
  expect(Math.abs(kOf("pickands") - kOf("genhill") / 2)).toBeLessThanOrEqual(0.5);
});

test("chooses for gpd although the maximum is tied", () => {
  const values = draw("gpd gamma=0", 500);
  expect(cutTail(Sample.of([...values, Math.max(...values)]), undefined, "gpd").k).toBeGreaterThan(20);
});
