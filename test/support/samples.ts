import fc from "fast-check";
import { Sample } from "../../src/sample/sample.js";
import { simulate } from "../../src/simulate/distribution.js";
import { distributions } from "../../src/simulate/index.js";

export const draw = (distribution: string, n: number, seed = 1) =>
  Array.from(simulate(distributions.parse(distribution), n, seed));

export const drawSample = (distribution: string, n: number, seed = 1) => Sample.of(draw(distribution, n, seed));

/** Values as the cells of a one-column range. */
export const column = <T>(values: readonly T[]) => values.map((value) => [value]);

/** The exact quantiles of a Pareto distribution with γ = 0.5, largest first. */
export const BASE = Array.from({ length: 1000 }, (_, i) => (1001 / (i + 1)) ** 0.5);

const HEAVY_TAILS = ["frechet", "burr", "cauchy", "student", "loggamma", "pareto", "negative-bias", "spliced"];

/** Samples of the papers' distributions with at least 20 positive values, sometimes rounded so that they hold ties. */
export const heavyTailedValues = (minLength = 80, maxLength = 400) =>
  fc
    .tuple(
      fc.constantFrom(...HEAVY_TAILS),
      fc.integer({ min: minLength, max: maxLength }),
      fc.nat(),
      fc.constantFrom(17, 17, 3),
    )
    .map(([distribution, n, seed, digits]) => draw(distribution, n, seed).map((x) => Number(x.toPrecision(digits))))
    .filter((values) => values.filter((x) => x > 0).length >= 20);

/** Tied, tiny, near-constant and wildly scaled samples. */
export const awkwardValues = fc.oneof(
  fc.array(fc.integer({ min: -1, max: 4 }), { maxLength: 120, size: "max" }),
  fc.array(
    fc.integer({ min: 0, max: 3 }).map((step) => 1 + step * Number.EPSILON),
    { maxLength: 120, size: "max" },
  ),
  fc.array(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), { maxLength: 120, size: "max" }),
  fc.tuple(fc.nat(60), fc.nat(60)).map(([top, rest]) => [...Array(top).fill(50), ...BASE.slice(0, rest)]),
);
