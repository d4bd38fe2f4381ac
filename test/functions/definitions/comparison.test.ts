import { expect, test } from "vitest";
import { functions } from "../../../functions/worksheet.js";
import { withProgress } from "../../../src/progress.js";
import { selectors } from "../../../src/selectors/index.js";
import { BASE, column, draw } from "../../support/samples.js";

const { COMPARE, KOPT, THRESHOLD, HILL, QUANTILE } = functions;
const rowOf = (table, name) => table.find((row) => row[0] === name);

test("each deterministic selector has the figures of the single formulas", () => {
  const data = column(draw("frechet", 500));
  const names = selectors.entries.filter(({ kind }) => kind === "deterministic").map(({ name }) => name);
  expect(COMPARE(data, 0.999)).toEqual([
    ["selector", "k", "u", "γ", "quantile", "note"],
    ...names.map((k) => [k, KOPT(data, k), THRESHOLD(data, k), HILL(data, k), QUANTILE(data, 0.999, k), ""]),
  ]);
  expect(rowOf(COMPARE(data), "samsee")[4]).toBe(QUANTILE(data, 0.995));
});

test("a selector that fails has its reason in its row", () => {
  const row = rowOf(COMPARE(column(BASE)), "guillou-hall");
  expect(row).toEqual(["guillou-hall", "", "", "", "", expect.stringContaining("no lasting bias")]);
});

test("zeros that may be blanks withhold the quantile alone, until n is given", () => {
  const values = draw("frechet", 300);
  const padded = column([...values, ...Array(700).fill(0)]);
  const exact = rowOf(COMPARE(column(values)), "samsee");
  expect(rowOf(COMPARE(padded), "samsee")).toEqual([...exact.slice(0, 4), "", expect.stringContaining("700 zeros")]);
  expect(rowOf(COMPARE(padded, null, 300), "samsee")).toEqual(exact);
});

test("too little data is one error, not a table of them", () => {
  expect(() => COMPARE(column([8, 8, 3, 0, 0]))).toThrow(/Found 3 positive values.*at least 20/);
});

test("progress rises to 1", () => {
  const reports = [];
  withProgress(
    (fraction) => reports.push(fraction),
    () => COMPARE(column(draw("burr", 300))),
  );
  expect(reports).toEqual([...reports].sort((a, b) => a - b));
  expect([reports[0] < 0.1, reports.at(-1)]).toEqual([true, 1]);
});
