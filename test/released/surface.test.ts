import { expect, test } from "vitest";
import { breaches, currentSurface } from "./surface.js";
import released from "./surface.json" with { type: "json" };

const current = currentSurface();

test("nothing that was released is removed, renamed or reordered", () => {
  expect(breaches(released, current)).toEqual([]);
});

test("additions are recorded, by `npm run record-surface`", () => {
  expect(released).toEqual(current);
});

test("only additions pass", () => {
  const before = { F: { parameters: ["data range"], columns: ["a", "b"] } };
  const after = (change) => breaches(before, { F: { ...before.F, ...change }, G: {} });
  expect(after({ parameters: ["data range", "k spill optional"], columns: ["a", "b", "c"] })).toEqual([]);
  expect(after({ parameters: ["data range", "k spill"] })).toHaveLength(1);
  expect(after({ columns: ["b", "a"] })).toHaveLength(2);
  expect(breaches(before, {})).toHaveLength(1);
});
