import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitGpd } from "../../../src/estimators/gpd/fit.js";
import { secondOrder } from "../../../src/paths/second-order.js";
import { Sample } from "../../../src/sample/sample.js";
import { seededUniform } from "../../../src/simulate/random.js";
import { hillAt, logMoment } from "../../literal/basics.js";
import {
  literalDanielsson,
  literalDoubleBootstrap,
  literalHallBootstrap,
  literalSemiBootstrapError,
} from "../../literal/bootstraps.js";
import { draw, heavyTailedValues } from "../../support/samples.js";
import { expectLiteralSelection, select } from "../../support/selections.js";
import { runs } from "../../support/runs.js";

const DRAWS = 12;
const doubleBootstrap = (c) => (values, draws, uniform) =>
  literalDoubleBootstrap(values, draws, uniform, secondOrder(Sample.of(values)), c);

test.each([
  ["danielsson", "hill", literalDanielsson],
  ["hall-bootstrap", "hill", literalHallBootstrap],
  ["hall-bootstrap rho=-0.5", "hill", (values, draws, uniform) => literalHallBootstrap(values, draws, uniform, -0.5)],
  ["double-bootstrap", "hill", doubleBootstrap(2)],
  ["double-bootstrap", "rbh", doubleBootstrap(4)],
])("%s for %s has the k and the curve of the literal algorithm on the same draws", (name, estimator, literal) => {
  fc.assert(
    fc.property(heavyTailedValues(80, 160), fc.nat(1000), (values, seed) => {
      const expected = literal(values, DRAWS, seededUniform(seed));
      expectLiteralSelection(`${name} draws=${DRAWS} seed=${seed}`, values, expected, { estimator });
    }),
    { numRuns: runs(12) },
  );
});

describe("semi-bootstrap", () => {
  const values = draw("burr gamma=0.3 rho=-0.7", 40);
  const sorted = Float64Array.from(values).sort().reverse();

  test.each([
    ["hill", hillAt],
    ["devries", (L, k) => logMoment(L, 2, k) / (2 * hillAt(L, k))],
  ])("estimates the error of %s as the literal algorithm does, and takes the least", (estimator, estimate) => {
    const draws = 2000;
    const { k, criterion } = select(`semi-bootstrap draws=${draws}`, values, estimator);
    const errors = criterion.curves[0].values;
    expect(errors[k]).toBe(Math.min(...errors.filter(Number.isFinite)));
    for (const at of [10, 20]) {
      const { scale } = fitGpd(sorted, sorted[at]);
      const literal = literalSemiBootstrapError(values, at, scale, estimate, 4 * draws, seededUniform(99));
      // The two runs differ by about 4.5% by chance.
      expect(Math.abs(errors[at] / literal - 1)).toBeLessThan(0.15);
    }
  });
});

test("double-bootstrap names the estimators that it serves", () => {
  expect(() => select("double-bootstrap", draw("frechet", 100), "moment")).toThrow(/serves hill and rbh, not moment/);
});

test("a bootstrap that would run for minutes is refused with the draws that would do", () => {
  expect(() => select("danielsson draws=100000", draw("frechet", 20_000))).toThrow(/Use draws=50000 or fewer/);
});
