import { describe, expect, test } from "vitest";
import { distributions } from "../../../src/simulate/index.js";
import { draw } from "../../support/samples.js";

const upperQuantile = (name, p) => distributions.parse(name).upperQuantile(p);

describe("distributions", () => {
  test.each([
    ["pareto alpha=2", (x) => x ** -2],
    ["frechet alpha=2", (x) => -Math.expm1(-(x ** -2))],
    ["burr", (x) => 1 / (1 + Math.sqrt(x))],
    ["gpd gamma=-0.25", (x) => (1 - 0.25 * x) ** 4],
    ["gpd gamma=0", (x) => Math.exp(-x)],
    ["cauchy", (x) => Math.atan(1 / x) / Math.PI],
    ["student df=2", (x) => 0.5 - x / (2 * Math.sqrt(2 + x * x))],
    ["loggamma", (x) => (1 + Math.log(x)) / x],
  ])("the quantiles of %s invert its survival function", (name, survival) => {
    for (const p of [0.3, 1e-3, 1e-6]) expect(survival(upperQuantile(name, p)) / p).toBeCloseTo(1, 7);
  });

  test.each(distributions.entries.map(({ name }) => name))(
    "draws from %s exceed its quantiles as often as due",
    (name) => {
      const draws = draw(name, 40_000);
      for (const p of [0.4, 0.1, 0.01]) {
        const level = upperQuantile(name, p);
        const share = draws.filter((x) => x > level).length / draws.length;
        expect(Math.abs(share - p)).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / draws.length));
      }
    },
  );

  test("a seed fixes the draws, whatever their number", () => {
    expect(draw("frechet", 50, 7).slice(0, 20)).toEqual(draw("frechet", 20, 7));
    expect(draw("frechet", 20, 8)).not.toEqual(draw("frechet", 20, 7));
  });
});
