import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attempt, EviError } from "../../../src/errors.js";
import { estimators } from "../../../src/estimators/index.js";
import { fitTail } from "../../../src/models/fit.js";
import { gammaInterval, quantileInterval } from "../../../src/inference/intervals/index.js";
import { secondOrder } from "../../../src/paths/second-order.js";
import { Sample } from "../../../src/sample/sample.js";
import { middle } from "../../literal/basics.js";
import { literalEstimators, literalSecondOrder } from "../../literal/estimators.js";
import { awkwardValues, BASE, draw, heavyTailedValues } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const NAMES = estimators.entries.map((entry) => entry.name);
const gammaOf = (values, k, name) => fitTail(Sample.of(values), k, name).gamma;
const expectClose = (actual, expected, tolerance = 1e-8) =>
  expect(Math.abs(actual - expected)).toBeLessThan(tolerance * Math.max(1, Math.abs(expected)));

/** A sample with a place along the estimator's range of k. */
const placed = fc.tuple(heavyTailedValues(80, 200), fc.integer({ min: 0, max: 100 }));
function kAt(values, name, percent, least = 1) {
  const sample = Sample.of(values);
  const range = estimators.parse(name).range(sample);
  const [min, max] = [Math.max(range.min, least), name === "pickands" ? sample.size >> 2 : range.max];
  return min + Math.round(((max - min) * percent) / 100);
}

describe("each path equals its literal formula", () => {
  test.each([
    ["devries", (l, k) => l.devries(k)],
    ["jackknife", (l, k) => l.jackknife(k)],
    ["smoothed", (l, k) => l.smoothed(k)],
    ["zipf", (l, k) => l.zipf(k)],
    ["kernel", (l, k) => l.kernel(k, (t) => 1.5 * (1 - t * t))],
    ["kernel kernel=biweight", (l, k) => l.kernel(k, (t) => (15 / 8) * (1 - t * t) ** 2)],
    ["kernel kernel=triangular", (l, k) => l.kernel(k, (t) => 2 * (1 - t))],
    ["kernel kernel=uniform", (l, k) => l.hill(k)],
    ["harmonic", (l, k) => l.harmonic(k, 2)],
    ["harmonic beta=0.8", (l, k) => l.harmonic(k, 0.8)],
    ["harmonic beta=1", (l, k) => l.hill(k)],
    ["harmonic beta=1.0000000001", (l, k) => l.hill(k)],
    ["fourier", (l, k) => l.fourier(k, 1)],
    ["fourier terms=2", (l, k) => l.fourier(k, 2), 12],
    ["lth", (l, k) => l.lth(k)],
    ["lth b=7", (l, k) => l.T(7, k)],
    ["trimmed", (l, k) => l.trimmed(k, 1)],
    ["trimmed top=5", (l, k) => l.trimmed(k, 5)],
    ["trimmed top=0", (l, k) => l.hill(k)],
    ["censored", (l, k) => l.censored(k)],
    ["moment", (l, k) => l.moment(k)],
    ["genhill", (l, k) => l.genhill(k)],
    ["genzipf", (l, k) => l.genzipf(k)],
    ["erm", (l, k) => l.erm(k, -1)],
    ["erm rho=-0.4", (l, k) => l.erm(k, -0.4)],
    ["pickands", (l, k) => l.pickands(k)],
  ])("%s", (name, literal, least = 1) => {
    fc.assert(
      fc.property(placed, ([values, percent]) => {
        const k = kAt(values, name, percent, least);
        const expected = literal(literalEstimators(values), k);
        fc.pre(Number.isFinite(expected) && (Math.abs(expected) > 1e-12 || name === "pickands"));
        expectClose(gammaOf(values, k, name), expected);
      }),
      { numRuns: runs(30) },
    );
  });

  test("rbh, with ρ and β", () => {
    fc.assert(
      fc.property(placed, ([values, percent]) => {
        const [literal, fast] = [literalSecondOrder(values), secondOrder(Sample.of(values))];
        const k = kAt(values, "rbh", percent, 5);
        expectClose(fast.rho, literal.rho);
        expectClose(fast.beta, literal.beta, 1e-6);
        expectClose(gammaOf(values, k, "rbh"), literal.rbh(k), 1e-6);
      }),
      { numRuns: runs(30) },
    );
  });

  test("fourier is the generalized least-squares fit of the paper's regressors", () => {
    const values = draw("burr", 2000);
    for (const terms of [1, 3])
      expectClose(
        gammaOf(values, 800, `fourier terms=${terms}`),
        literalEstimators(values).fourierGls(800, terms),
        1e-4,
      );
  });

  test("erm with an estimated ρ", () => {
    const values = draw("burr gamma=1 rho=-0.5", 1000);
    const { genhill: G, erm } = literalEstimators(values);
    const rhoAt = (k) => -Math.log(Math.abs((G(k >> 2) - G(k >> 1)) / (G(k >> 1) - G(k)))) / Math.log(0.5);
    const rho = middle(Array.from({ length: 400 }, (_, i) => rhoAt(500 + i)));
    expectClose(gammaOf(values, 200, "erm rho=estimate"), erm(200, rho), 1e-5);
  });
});

describe.each(NAMES)("%s", (name) => {
  test("ignores the order and the unit of the data", () => {
    fc.assert(
      fc.property(placed, fc.constantFrom(1e-200, 0.37, 1e200), ([values, percent], unit) => {
        const k = kAt(values, name, percent, 5);
        const expected = attempt(() => gammaOf(values, k, name));
        fc.pre(!(expected instanceof EviError));
        expectClose(gammaOf(values.map((x) => x * unit).reverse(), k, name), expected, 1e-6);
      }),
      { numRuns: runs(10) },
    );
  });

  test("gives finite figures or an explained error on awkward samples", () => {
    fc.assert(
      fc.property(awkwardValues, fc.option(fc.integer({ min: 1, max: 60 }), { nil: undefined }), (values, k) => {
        const fit = attempt(() => fitTail(Sample.of(values), k, name));
        const results =
          fit instanceof EviError
            ? [fit]
            : [{ gamma: fit.gamma }, attempt(() => gammaInterval(fit)), attempt(() => quantileInterval(fit, 0.001))];
        for (const result of results) {
          if (result instanceof EviError) expect(result.message).not.toMatch(/NaN|Infinity/);
          else expect(Object.values(result).every(Number.isFinite)).toBe(true);
        }
      }),
    );
  });
});

describe("censored", () => {
  const capped = BASE.map((x) => Math.min(x, 5));

  test("undoes a policy limit", () => {
    expect(gammaOf(capped, 100, "hill")).toBeCloseTo(0.302, 3);
    expect(gammaOf(capped, 100, "censored")).toBeCloseTo(0.504, 3);
  });

  test("counts values above a stated limit as the limit", () => {
    expectClose(gammaOf(BASE, 100, "censored limit=5"), literalEstimators(BASE).censored(100, 5));
    expectClose(gammaOf(BASE, 100, "censored limit=1000"), literalEstimators(BASE).hill(100));
  });

  test("has a usable default k when a tenth of the losses are capped", () => {
    for (let seed = 1; seed <= 10; seed++) {
      const values = draw("pareto", 2000, seed).map((x) => Math.min(x, 3));
      const fit = fitTail(Sample.of(values), undefined, "censored");
      expect(fit.k).toBeGreaterThan(values.filter((x) => x === 3).length + 10);
      expect(Math.abs(fit.gamma - 0.5)).toBeLessThan(0.2);
    }
  });

  test("leaves a rule of thumb alone", () => {
    expect(fitTail(Sample.of(capped), "fraction", "censored").k).toBe(100);
  });
});

test("pickands may reach below zero in data of both signs", () => {
  const values = draw("cauchy", 1000);
  expectClose(gammaOf(values, 200, "pickands"), literalEstimators(values.map((x) => x + 1e4)).pickands(200));
});

test.each([
  ["pickands", 251, /from 1 to 250/],
  ["genhill", 999, /from 1 to 998/],
  ["moment", 1, /from 2 to 999/],
  ["gpd", 2, /from 3 to 999/],
  ["lth b=30", 20, /from 30 to 999/],
  ["trimmed top=9", 9, /from 10 to 999/],
  ["fourier terms=6", 100, /from 1 to 5/],
  ["harmonic beta=0", 100, /above 0/],
  ["erm rho=0.5", 100, /from -10 to -0.1, or estimate/],
  ["kernel kernel=gauss", 100, /epanechnikov, biweight/],
])("%s at k = %d is refused with the range", (name, k, message) => {
  expect(() => gammaOf(BASE, k, name)).toThrow(message);
});

test.each(["genhill", "genzipf", "erm"])("%s says that a tied maximum defeats it at every k", (name) => {
  expect(() => gammaOf([BASE[0], ...BASE], 100, name)).toThrow(/2 largest values all equal .* every k.*"gpd"/);
});
