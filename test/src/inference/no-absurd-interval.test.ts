import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt, EviError } from "../../../src/errors.js";
import {
  layerBounds,
  probabilityBounds,
  quantileBounds,
  shortfallBounds,
} from "../../../src/inference/intervals/figures.js";
import { fitModel, models } from "../../../src/models/index.js";
import { tailOf } from "../../../src/models/model.js";
import { expectedShortfall } from "../../../src/risk/measures.js";
import { Sample } from "../../../src/sample/sample.js";
import { draw } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const LAWS = ["frechet", "burr", "loggamma", "pareto", "gpd gamma=0", "gpd gamma=-0.4", "gpd gamma=1.2"];
const CHANCES = [0.5, 0.4, 0.3, 0.2, 0.15, 0.1, 0.05, 0.02, 1e-2, 1e-3, 1e-4, 1e-6, 1e-9];
const ROUNDING = 1e-7;
const RUNS = Math.max(runs(8), 4);

const positiveSamples = fc.record({
  law: fc.constantFrom(...LAWS),
  n: fc.integer({ min: 25, max: 120 }),
  seed: fc.integer({ min: 1, max: 1e6 }),
  share: fc.constantFrom(undefined, 0.06, 0.2, 0.45, 0.95),
  digits: fc.constantFrom(17, 2),
  confidence: fc.constantFrom(0.8, 0.95, 0.99),
});

/** Bounds and estimates in the order in which they should rise. A missing upper bound counts as infinite. */
function expectSensible(rows, what) {
  const numbers = rows
    .filter((row) => !(row instanceof EviError))
    .map(([estimate, { lower, upper }]) => [lower, estimate, upper instanceof EviError ? Infinity : upper]);
  const faults = numbers.filter(
    (row, i) =>
      !(row[0] >= 0 && row[0] <= row[1] && row[1] <= row[2]) ||
      (i > 0 && row.some((value, side) => value < numbers[i - 1][side] * (1 - ROUNDING))),
  );
  expect(faults, `${what}: ${JSON.stringify(numbers)}`).toEqual([]);
  return numbers;
}

const pairs = models.entries.flatMap(({ name, intervals = ["classical"] }) =>
  intervals.map((method) => [name, method]),
);

test.each(pairs)("%s with %s: bounds hold the estimate, rise with it and stay positive", (name, method) => {
  let answered = 0;
  const property = fc.property(positiveSamples, ({ law, n, seed, share, digits, confidence }) => {
    const sample = Sample.of(draw(law, n, seed).map((x) => Number(x.toPrecision(digits))));
    const takesK = share && models.parse(name).takesK !== "refused";
    const fit = attempt(() => fitModel(sample, takesK ? Math.ceil(share * n) : undefined, name));
    const tail = fit instanceof EviError ? fit : attempt(() => tailOf(fit));
    // A model of all the values may put its lower quantiles below zero itself.
    if (tail instanceof EviError || tail.quantile(0.5) <= 0) return;
    const request = { method, confidence };
    const each = (values, row) => values.map((value) => attempt(() => row(value)));
    const quantiles = expectSensible(
      each(CHANCES, (p) => [tail.quantile(p), quantileBounds(fit, p, request)]),
      "quantile",
    );
    expect(quantiles.filter(([lower]) => lower === 0)).toEqual([]);
    // The other figures are read off the same bounds at a hundred times the cost, so fewer samples try them.
    if (quantiles.length === 0 || answered++ >= RUNS / 8) return;
    const falling = [1e-4, 1e-2, 0.15, 0.5].map((p) => tail.quantile(p));
    expectSensible(
      each(falling, (x) => [tail.survival(x), probabilityBounds(fit, x, request)]),
      "probability",
    );
    const width = falling[1];
    expectSensible(
      each([falling[2]], (x) => [tail.integral(x, width), layerBounds(fit, x, width, request)]),
      "layer",
    );
    expectSensible(
      each([0.4, 1e-3], (p) => [expectedShortfall(tail, p), shortfallBounds(fit, p, request)]),
      "shortfall",
    );
  });
  fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  expect(answered).toBeGreaterThan(0);
});
