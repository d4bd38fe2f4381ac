import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { functions } from "../../functions/worksheet.js";
import { calculate, valuesIn } from "../../templates/calculation/calculate.js";
import { CellError } from "../../templates/calculation/values.js";
import { templates } from "../../templates/index.js";
import { column } from "../support/samples.js";
import {
  alertOf,
  dataOf,
  EXAMPLE_YEARS,
  expectReport,
  OTHER_DATA,
  rowOf,
  tableOf,
} from "../support/template-reports.js";

const [largeLosses, marketRisk, returnLevels] = templates;

const reportOf = (sheets, host?) => calculate(sheets, host).sheet(sheets[0].name).values;

/** The data sheet cleared, and these rows pasted at A1. */
const pasted = ([report, data, workings], cells) => [
  report,
  { ...data, blocks: [{ row: 0, column: 0, cells }, ...data.blocks.slice(1)] },
  workings,
];

/** The report with inputs typed in, by their labels. An input that the template lacks is skipped. */
function typed([report, ...others], inputs) {
  const labelAt = (row) => report.blocks.find((block) => block.row === row && block.column === 1)?.cells[0][0];
  const blocks = report.blocks.map((block) =>
    block.column === 3 && labelAt(block.row) in inputs ? { ...block, cells: [[inputs[labelAt(block.row)]]] } : block,
  );
  return [{ ...report, blocks }, ...others];
}

/** The functions behind a host that delivers blank cells in its own way. */
const hostWith = (blank) =>
  Object.fromEntries(
    Object.entries(functions).map(([id, call]) => [
      id,
      (...args) => call(...args.map((rows) => rows.map((row) => row.map((cell) => cell ?? blank)))),
    ]),
  );

const warningsOf = (report) => report[rowOf(report, "Warnings") + 1][1];

describe.each(templates)("$id", (template) => {
  const { id } = template;
  const example = template.build([]);
  const [short, long] = [OTHER_DATA[id](200), OTHER_DATA[id](3000)];

  test("the example is labelled as simulated, agrees with the core and holds no error", () => {
    const calculation = calculate(example);
    const report = calculation.sheet(example[0].name).values;
    expectReport(id, report, dataOf(example), { years: EXAMPLE_YEARS[id] });
    expect(report[2][1]).toMatch(/^Simulated example: .*true γ = /);
    expect(report.flat().join()).toContain(`${id}, version ${template.version}`);
    expect(
      example.flatMap(({ name }) => calculation.sheet(name).values.flat()).filter((x) => x instanceof CellError),
    ).toEqual([]);
  });

  test("pasted data give the same report and charts whether blanks arrive as null, 0 or empty text", () => {
    const sheets = typed(pasted(example, column(["Mine", ...short])), { "Years of record": 20 });
    const [first, ...others] = [null, 0, ""].map((blank) => calculate(sheets, hostWith(blank)));
    expectReport(id, first.sheet(sheets[0].name).values, short, { years: 20 });
    expect(first.sheet(sheets[0].name).values[2][1]).toBe("Data: Mine, 200 values.");
    const shown = (calculation) => JSON.stringify([0, 2].map((at) => calculation.sheet(sheets[at].name).values));
    for (const other of others) expect(shown(other)).toBe(shown(first));
  });

  test("longer data without a heading follow the inputs, with k as a number", () => {
    const inputs = { "Years of record": 25, "Tail values, k": 170, Estimator: "moment", Confidence: 0.9 };
    const report = reportOf(typed(pasted(example, column(long)), inputs));
    expectReport(id, report, long, { years: 25, k: 170, estimator: "moment", method: "classical", confidence: 0.9 });
  });

  test("each chart series is pairs of numbers and then empty cells, however short its spill", () => {
    const sheets = template.build([], { values: short.slice(0, 120), perYear: 6 });
    const { values } = calculate(sheets).sheet(sheets[2].name);
    expect(sheets[0].charts).toHaveLength(3);
    for (const { x, y } of sheets[0].charts.flatMap(({ series }) => series)) {
      const [xs, ys] = [x, y].map((cells) =>
        valuesIn(values, cells)
          .map(([cell]) => (cell === null ? "." : (typeof cell)[0]))
          .join(""),
      );
      expect(xs).toMatch(/^nn+\.*$/);
      expect(ys).toBe(xs);
    }
  });

  test("no range given to the add-in reaches 10,000 cells, and no text in a formula 256 characters", () => {
    const formulas = example
      .flatMap(({ blocks }) => blocks.flatMap(({ cells }) => cells.flat()))
      .flatMap((cell) => cell?.formula ?? []);
    const calls = formulas.filter((formula) => formula.includes("EVI.") && !formula.includes("COUNT"));
    expect(calls.length).toBeGreaterThan(8);
    for (const call of calls) expect(call).not.toMatch(/\$\d{5}|\$[A-Z]+:/);
    for (const text of formulas.flatMap((formula) => formula.match(/"[^"]*"/g) ?? []))
      expect(text.length).toBeLessThan(256);
  });

  test("it takes names that are free in any case, and refers only to its own sheets", () => {
    const sheets = template.build([`${template.title} DATA`, `${template.title} 2`], { values: short });
    const names = sheets.map(({ name }) => name);
    expect(names).toEqual([" 3", " data 3", " workings 3"].map((end) => template.title + end));
    expect(new Set(JSON.stringify(sheets).match(/(?<=[=,(&>*/-]')[A-Z][\w ]+(?='!)/g))).toEqual(new Set(names));
  });
});

describe("alerts", () => {
  const example = largeLosses.build([]);
  const claims = OTHER_DATA["large-losses"](300);
  const alertFor = (cells) =>
    alertOf(reportOf(typed(pasted(example, cells), { "Years of record": 3, "Tail values, k": 50 })));

  test.each([
    [
      "data past the end",
      column(OTHER_DATA["large-losses"](9903)),
      /run past row 9900, and every result leaves out the last 3\./,
    ],
    ["no data", [["Claims"]], /holds no numbers/],
    ["two columns", claims.map((x) => [1990, x]), /column B is filled too/],
    ["text and errors", column(["Claims", "1,200", { formula: "=1/0" }, ...claims]), /Text or errors fill 2 /],
    [
      "short data pasted over the example",
      column(["Claims", ...claims, ...dataOf(example).slice(300)]),
      /Simulated values are mixed/,
    ],
  ])("%s", (_, cells, message) => expect(alertFor(cells)).toMatch(message));

  test("the example's years never scale other data", () => {
    const report = reportOf(pasted(example, column(claims)));
    expect(alertOf(report)).toMatch(/^Enter the years of record/);
    expect(tableOf(report, "Excess-of-loss layers", 1)[0].slice(3)).toEqual(["", "", "", ""]);
  });

  test("a fit that fails is not reported as free of warnings", () => {
    const report = reportOf(typed(example, { "Tail values, k": "nonsense" }));
    expect([alertOf(report), warningsOf(report)]).toEqual([
      expect.stringMatching(/could not be fitted/),
      "Not checked.",
    ]);
  });

  test("warnings are named at the top and given in full at the foot", () => {
    const values = claims.map((x) => Math.min(x, 150_000));
    const report = reportOf(typed(largeLosses.build([], { values, perYear: 30 }), { "Tail values, k": 100 }));
    const warnings = functions.CHECK(column(["Claim size", ...values]), 100).slice(1);
    expect(alertOf(report)).toMatch(/^Read the warnings.*capped/);
    expect(warningsOf(report)).toBe(warnings.map(([, message]) => `• ${message}`).join("\n"));
  });

  test("returns in percentage points", () => {
    const values = OTHER_DATA["market-risk"](300).map((x) => 100 * x);
    expect(alertOf(reportOf(marketRisk.build([], { values })))).toMatch(/do not look like returns/);
  });

  test("half a storm rule", () => {
    expect(alertOf(reportOf(typed(returnLevels.build([]), { "Storm threshold": 150 })))).toMatch(/^Give both/);
  });
});

test("a storm counts once", () => {
  const peaks = OTHER_DATA["return-levels"](200);
  const values = peaks.flatMap((x) => [x - 1, x, 0, x - 2, 0, 0, 3]);
  const sheets = typed(returnLevels.build([], { values, perYear: 70 }), { "Storm threshold": 10, "Storm gap": 2 });
  expectReport("return-levels", reportOf(sheets), peaks, { years: 20 });
});

test("a layer without a limit is unlimited, whatever a blank arrives as", () => {
  const values = OTHER_DATA["large-losses"](300);
  const sheets = largeLosses.build([], { values, perYear: 30 });
  const tower = sheets[0].blocks.find(({ cells }) => cells[0][0] === "Layer");
  tower.cells[5][2] = 200_000;
  const [, , , , expected, burn, onLine] = tableOf(reportOf(sheets, hostWith(0)), "Excess-of-loss layers", 5)[4];
  expect(expected).toBeCloseTo(30 * functions.LAYER(column(values), 200_000), 6);
  expect(burn).toBeCloseTo(values.reduce((sum, x) => sum + Math.max(x - 200_000, 0), 0) / 10, 6);
  expect(onLine).toBe("");
});

test("a selection longer than the usual data area gets room, up to a whole column", () => {
  const values = OTHER_DATA["market-risk"](10_000);
  expectReport("market-risk", reportOf(marketRisk.build([], { values })), values);
  expect(() => marketRisk.build([], { values: new Float64Array(1_048_576) })).toThrow(/at most 1,048,575 values/);
});

test("the pane's import of the templates brings neither the statistics nor the writer", () => {
  const reached = new Set(["templates/index.ts"]);
  for (const file of reached) {
    if (!file.endsWith(".ts")) continue;
    for (const [, target] of readFileSync(file, "utf8").matchAll(/^import (?!type)[^;]*from "(.*)"/gm)) {
      reached.add(target.startsWith(".") ? join(dirname(file), target.replace(/js$/, "ts")) : target);
    }
  }
  expect(reached).toContain("templates/parts/report.ts");
  expect([...reached].filter((file) => /^src|xlsx|calculation|^@|fflate/.test(file))).toEqual([]);
});
