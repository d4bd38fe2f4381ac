import { expect, test } from "vitest";
import { calculate, valuesIn } from "../../../templates/calculation/calculate.js";
import { templates } from "../../../templates/index.js";
import { usePlayground } from "../../support/playground.js";
import { column } from "../../support/samples.js";
import { alertOf, dataOf, EXAMPLE_YEARS, expectReport, OTHER_DATA, rowOf } from "../../support/template-reports.js";

const app = usePlayground();

const rounded = (cells) => cells.flat().map((x) => (typeof x === "number" ? Number(x.toPrecision(7)) : (x ?? "")));

test.each(templates)("$id computes in the playground, on the example and on pasted data", async (template) => {
  const { id } = template;
  const sheets = template.build(await app.sheetNames());
  const [report, data, workings] = sheets.map(({ name }) => name);
  await app.addSheets(...sheets);
  const shown = await app.sheetValues(report);
  expectReport(id, shown, dataOf(sheets), { years: EXAMPLE_YEARS[id] });

  // A second formula engine checks the one that makes the files' cached values.
  const cached = calculate(sheets);
  const live = await app.sheetValues(workings);
  expect([shown[2][1], alertOf(shown)]).toEqual([2, 3].map((row) => cached.sheet(report).values[row][1]));
  for (const cells of sheets[0].charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y]))) {
    expect(rounded(valuesIn(live, cells))).toEqual(rounded(valuesIn(cached.sheet(workings).values, cells)));
  }

  if (EXAMPLE_YEARS[id]) await app.set(`${report}!D${rowOf(shown, "Years of record") + 1}`, [[20]]);
  for (const length of [3000, 200]) {
    const values = OTHER_DATA[id](length);
    await app.page.evaluate((name) => void playground.book.getSheetByName(name).getRange("A:A").clearContent(), data);
    await app.set(`${data}!A1`, column(["Mine", ...values]));
    expectReport(id, await app.sheetValues(report), values, { years: 20 });
  }

  await app.set(`${data}!A9901`, [[1]]);
  expect(alertOf(await app.sheetValues(report))).toMatch(/run past row 9900/);
});
