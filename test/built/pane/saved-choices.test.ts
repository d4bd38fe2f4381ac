import { expect, test } from "vitest";
import { literalEstimators } from "../../literal/estimators.js";
import { BASE } from "../../support/samples.js";
import { useSession } from "../../support/session.js";
import { openPane } from "./open-pane.js";

const session = useSession();

test("a colleague who opens the workbook sees the same analysis", async () => {
  const mine = await openPane(session, { selection: "Base!A:A" });
  await mine.pane.shows("Base!A1:A1001");
  expect(await mine.excel.settings()).toEqual({});
  await mine.pane.tab("Options");
  await mine.pane.choose("Estimator of γ", "moment");
  await mine.pane.type("Levels", "99; 99.95");
  await mine.pane.type("Observations a year", 50);
  await mine.pane.tab("Result");
  await mine.pane.type("Tail size k", 120);
  const figures = await mine.pane.figures();
  expect(figures.gamma).toBeCloseTo(literalEstimators(BASE).moment(120), 3);
  await expect.poll(async () => JSON.stringify(await mine.excel.settings()), { timeout: 20_000 }).toContain("120");

  const theirs = await openPane(session, { selection: "Claims!H20", settings: await mine.excel.settings() });
  await theirs.pane.shows("Base!A1:A1001");
  expect(await theirs.pane.figures()).toEqual(figures);
  const levels = theirs.pane.root.getByRole("table", { name: "Risk figures" }).getByRole("rowheader");
  expect(await levels.allTextContents()).toEqual(["99%", "99.95%", "10-year", "50-year", "100-year", "200-year"]);

  await theirs.excel.configure({ settingsFail: true });
  await theirs.pane.type("Tail size k", 130);
  await theirs.pane.sees("Your choices could not be saved");
});
