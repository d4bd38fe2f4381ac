import { expect, test } from "vitest";
import { fitGpd } from "../../../src/estimators/gpd/fit.js";
import { chiSquareSurvival } from "../../../src/numeric/special.js";
import { scoreTest } from "../../../src/selectors/northrop-coleman/score-test.js";
import { literalScoreStatistic } from "../../literal/northrop-coleman.js";
import { draw } from "../../support/samples.js";
import { select } from "../../support/selections.js";

const descending = (values) => Float64Array.from(values).sort().reverse();

function tested(values, options = "") {
  const { k, criterion } = select(`northrop-coleman ${options}`, values);
  const tests = Array.from(criterion.curves[0].values, (p, at) => ({ at, p })).filter(({ p }) => !Number.isNaN(p));
  return { k, tests, reading: criterion.reading };
}

test.each([
  ["Fréchet values", draw("frechet", 280)],
  ["exponential values", draw("pareto", 280).map(Math.log)],
  ["rounded values", draw("frechet", 280).map((x) => Number(x.toFixed(1)))],
])("the p-values on %s are those of the score test by numerical integration", (_, values) => {
  const sorted = descending(values);
  // 15 even steps from 50% to 5% of 280 values are 9 values apart.
  const thresholds = [...new Set(Array.from({ length: 15 }, (_, j) => sorted[140 - 9 * j]))];
  const { tests } = tested(values);
  for (const j of [0, 5, thresholds.length - 3]) {
    const { gamma, scale, exceedances } = fitGpd(sorted, thresholds[j]);
    const statistic = literalScoreStatistic(values, thresholds.slice(j), gamma, scale);
    const expected = chiSquareSurvival(statistic, thresholds.length - j - 1);
    expect(tests.find(({ at }) => at === exceedances).p).toBeCloseTo(expected, 3);
  }
});

test("the score test is continuous at a shape of 0, and undefined from −1/2 down", () => {
  const sorted = descending(draw("pareto alpha=1", 200).map(Math.log));
  const counts = [100, 60, 20];
  const at = (shape) => scoreTest(sorted, counts, [sorted[100], sorted[60], sorted[20]], shape, 1);
  expect(at(0)).toBeCloseTo(at(1e-6), 4);
  expect(at(-0.5)).toBeNaN();
});

test("k is the last before the first rejection, counting from the top", () => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 30; seed++) {
    const { k, tests, reading } = tested(draw("burr", 1000, seed), "alpha=0.3");
    const rejection = tests.findIndex(({ p }) => p <= 0.3);
    const outcome = rejection < 0 ? "none" : rejection === 0 ? "top" : "inner";
    expect(k).toBe({ none: 500, top: 50, inner: tests[rejection - 1]?.at }[outcome]);
    expect(reading.includes("has no test")).toBe(outcome === "top");
    outcomes.add(outcome);
  }
  expect(outcomes.size).toBe(3);
});

test("a tail that ends abruptly allows no test", () => {
  const uniform = Array.from({ length: 500 }, (_, i) => i + 1);
  expect(() => select("northrop-coleman", uniform)).toThrow(/none of its tests/);
});
