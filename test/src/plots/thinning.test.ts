import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { shapeIndices, spreadIndices, visibleSpan } from "../../../src/plots/thinning.js";
import { draw } from "../../support/samples.js";

const values = [NaN, ...draw("cauchy", 20_000)];

describe("thinning", () => {
  it("keeps within its budget, in order, with both ends and the chosen index", () => {
    const index = fc.integer({ min: 1, max: 20_000 });
    fc.assert(
      fc.property(index, index, index, fc.integer({ min: 3, max: 600 }), (a, b, c, points) => {
        const [min, keep, max] = [a, b, c].sort((x, y) => x - y);
        const span = { min, max };
        for (const kept of [spreadIndices(span, points, keep), shapeIndices(values, span, points, keep)]) {
          expect(kept.length).toBeLessThanOrEqual(points);
          expect(kept.every((at, i) => i === 0 || at > kept[i - 1])).toBe(true);
          expect([kept[0], kept.includes(keep), kept.at(-1)]).toEqual([min, true, max]);
        }
      }),
    );
  });

  it("keeps the extremes, and the first indices for a log axis", () => {
    const kept = shapeIndices(values, { min: 1, max: 20_000 }, 500);
    const sorted = values.slice(1).sort((a, b) => a - b);
    expect(kept.map((i) => values[i])).toEqual(expect.arrayContaining([sorted[0], sorted.at(-1)]));
    expect(kept.slice(0, 15)).toEqual(Array.from({ length: 15 }, (_, i) => i + 1));
    expect(Math.max(...kept.slice(1).map((at, i) => at - kept[i]))).toBeLessThan(20_000 / 50);
  });

  it("reaches one index past a window, on a rising or a falling axis", () => {
    const all = { min: 1, max: 100 };
    expect(visibleSpan(all, { min: 10.5, max: 20 })).toEqual({ min: 10, max: 21 });
    expect(visibleSpan(all, { min: 2, max: 10 }, (i) => 100 / i)).toEqual({ min: 9, max: 51 });
    expect(visibleSpan(all, { min: 500, max: 600 })).toEqual({ min: 100, max: 100 });
  });
});
