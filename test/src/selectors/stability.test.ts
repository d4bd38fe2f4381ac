import fc from "fast-check";
import { expect, test } from "vitest";
import { estimators } from "../../../src/estimators/index.js";
import { cutTail, fitTail } from "../../../src/models/fit.js";
import { Sample } from "../../../src/sample/sample.js";
import { selectors } from "../../../src/selectors/index.js";
import { middle } from "../../literal/basics.js";
import { literalEstimators, literalSecondOrder, literalStability } from "../../literal/estimators.js";
import { draw, drawSample } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

test("gives the k of the literal algorithm, on the estimator's own path", () => {
  fc.assert(
    fc.property(fc.constantFrom("frechet", "burr", "loggamma"), fc.nat(), fc.nat(2), (distribution, seed, digits) => {
      const values = draw(distribution, 200, seed);
      const kOf = (name, options = "") => cutTail(Sample.of(values), `stability digits=${digits} ${options}`, name).k;
      const { hill, pickands } = literalEstimators(values);
      expect(kOf("hill")).toBe(literalStability(hill, 1, 199, digits));
      expect(kOf("rbh")).toBe(literalStability(literalSecondOrder(values).rbh, 1, 199, digits));
      expect(kOf("pickands", "kmax=50")).toBe(literalStability(pickands, 1, 50, digits));
    }),
    { numRuns: runs(30) },
  );
});

test("keeps more decimals when one does not tell the values apart", () => {
  const values = draw("pareto alpha=200", 300);
  const digits = [1, 2, 3].find((places) => {
    const { hill } = literalEstimators(values);
    return new Set(values.slice(1).map((_, i) => hill(i + 1).toFixed(places))).size > 1;
  });
  expect(digits).toBeGreaterThan(1);
  expect(cutTail(Sample.of(values), "stability").k).toBe(
    literalStability(literalEstimators(values).hill, 1, 299, digits),
  );
});

test("fits gpd at 250 k at most", () => {
  const { criterion } = selectors.parse("stability").select(drawSample("gpd", 3000), estimators.parse("gpd"));
  expect(criterion.curves[0].values.filter(Number.isFinite).length).toBe(250);
});

test("keeps pickands out of the body of the distribution", () => {
  const samples = Array.from({ length: 20 }, (_, seed) => drawSample("student df=4", 2000, seed));
  const error = (selector) =>
    middle(samples.map((sample) => Math.abs(fitTail(sample, selector, "pickands").gamma - 0.25)));
  expect(error(undefined)).toBeLessThan(0.7 * error("stability kmax=500"));
  for (const sample of samples) {
    const ratio = cutTail(sample, undefined, "pickands").k / cutTail(sample, "beirlant", "pickands").k;
    expect(Math.max(ratio, 1 / ratio)).toBeLessThanOrEqual(1.5);
  }
});
