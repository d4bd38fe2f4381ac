import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cutTail } from "../../../src/models/fit.js";
import { Sample } from "../../../src/sample/sample.js";
import { Deviation } from "../../../src/paths/samsee/deviation.js";
import { scanRoughness } from "../../../src/paths/samsee/roughness.js";
import { literalSamsee } from "../../literal/schneider.js";
import { draw, heavyTailedValues } from "../../support/samples.js";

const fastK = (values, rho = -1) => cutTail(Sample.of(values), `samsee rho=${rho}`).k;

describe("SAMSEE", () => {
  test("gives the k of the literal formulas, for any rho", () => {
    fc.assert(
      fc.property(heavyTailedValues(), fc.constantFrom(-1, -1, -0.05, -0.5, -2, -10), (values, rho) => {
        expect(fastK(values, rho)).toBe(literalSamsee(values, rho).k);
      }),
    );
  });

  test.each([
    ["frechet", -1],
    ["cauchy", -1],
    ["pareto", -1],
    ["burr", -0.4],
  ])("the fast roughness of %s at rho %d errs by a fiftieth of the near-tie margin at most", (distribution, rho) => {
    const values = draw(distribution, 5000);
    const literal = literalSamsee(values, rho);
    const sample = Sample.of(values);
    const fast = [];
    scanRoughness(Deviation.of(sample, rho), (lowest, values) => {
      values.forEach((x, i) => (fast[lowest + i] = x));
      return Infinity;
    });
    for (let K = 7; K <= sample.size - 4; K++)
      expect(Math.abs(fast[K] / literal.roughness(K) - 1)).toBeLessThan(0.05 / 50);
    expect(fastK(values, rho)).toBe(literal.k);
  });

  test.each(["frechet", "pareto", "burr"])("a ceiling hides no roughness of %s that lies under it", (distribution) => {
    const deviation = Deviation.of(Sample.of(draw(distribution, 40_000)), -1);
    const scan = (ceiling) => {
      const found = [];
      scanRoughness(deviation, (lowest, values) => {
        values.forEach((x, i) => Number.isNaN(x) || found.push([lowest + i, x]));
        return ceiling;
      });
      return found.sort(([a], [b]) => a - b);
    };
    const all = scan(Infinity);
    const ceiling = all.map(([, x]) => x).sort((a, b) => a - b)[200];
    const screened = scan(ceiling);
    expect(screened.length).toBeLessThan(all.length);
    expect(screened.filter(([, x]) => x <= ceiling)).toEqual(all.filter(([, x]) => x <= ceiling));
  });

  test("searches past values tied at the maximum", () => {
    const capped = draw("frechet", 400).map((x) => Math.min(x, 6));
    expect(fastK(capped)).toBe(literalSamsee(capped).k);
  });
});
