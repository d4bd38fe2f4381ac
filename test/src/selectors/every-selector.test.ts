import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attempt, EviError } from "../../../src/errors.js";
import { withProgress } from "../../../src/progress.js";
import { selectors } from "../../../src/selectors/index.js";
import { awkwardValues, draw, heavyTailedValues } from "../../support/samples.js";
import { select } from "../../support/selections.js";
import { runs } from "../../support/runs.js";

const cases = selectors.entries.map(({ name, kind }) => ({
  name,
  kind,
  text: (unit = 1) =>
    name === "threshold" ? `threshold u=${2 * unit}` : kind === "random" ? `${name} draws=10` : name,
}));

const kOrFailure = (text, values) => {
  const selection = attempt(() => select(text, values));
  return selection instanceof EviError ? "no answer" : selection.k;
};

describe.each(cases)("$name", ({ kind, text }) => {
  test("ends with a valid k or a clear error on tied, tiny and near-constant samples", () => {
    fc.assert(
      fc.property(awkwardValues, (values) => {
        const selection = attempt(() => select(text(), values));
        if (selection instanceof EviError) {
          expect(selection.message).toMatch(/\. [A-Z].*\.$/);
          expect(selection.message).not.toMatch(/NaN|Infinity|∞|undefined/);
          return;
        }
        const positives = values.filter((x) => x > 0).sort((a, b) => b - a);
        expect(selection.threshold ?? positives[selection.k]).toBeLessThan(positives[0]);
        expect(selection.k).toBeGreaterThanOrEqual(selection.search.min);
        expect(selection.k).toBeLessThanOrEqual(selection.search.max);
      }),
      { numRuns: runs(kind === "random" ? 50 : 150) },
    );
  });

  test("does not depend on the order or the unit of the data", () => {
    fc.assert(
      fc.property(heavyTailedValues(80, 200), fc.constantFrom(1e-9, 0.37, 1e12), (values, unit) => {
        const changed = values.map((x) => x * unit).reverse();
        expect(kOrFailure(text(unit), changed)).toBe(kOrFailure(text(), values));
      }),
      { numRuns: runs(8) },
    );
  });

  if (kind === "rule of thumb") return;
  test("returns a criterion curve", () => {
    const { criterion } = select(text(), draw("burr", 400));
    expect(criterion.curves.at(-1).values.filter(Number.isFinite).length).toBeGreaterThan(10);
  });
});

test.each(selectors.entries.filter(({ name, kind }) => kind === "random" || /clauset|northrop/.test(name)))(
  "$name reports its progress and can be abandoned",
  ({ name }) => {
    const stop = (fraction) => {
      if (fraction > 0) throw new Error(`Stopped ${fraction < 0.5 ? "early" : "late"}`);
    };
    expect(() => withProgress(stop, () => select(name, draw("frechet", 10_000)))).toThrow("Stopped early");
  },
);
