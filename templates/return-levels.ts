import { textLiteral } from "./addresses.js";
import { examplePeaks } from "./examples.js";
import { formula } from "./parts/canvas.js";
import { gammaChart, meanExcessChart, returnLevelChart } from "./parts/charts.js";
import { FORMAT } from "./parts/look.js";
import {
  fitSection,
  methodInputs,
  quantileBounds,
  warningsSection,
  yearsInput,
  type TailFit,
  type Years,
} from "./parts/tail-fit.js";
import { defineTemplate, type Draft } from "./template.js";

const PERIODS = [2, 5, 10, 20, 50, 100, 200, 500, 1000];

export const returnLevels = defineTemplate({
  id: "return-levels",
  title: "Return levels",
  summary: "The flood, rainfall or wind speed exceeded once in so many years, for light and heavy tails alike.",
  version: 1,
  heading: "Value",
  dataAdvice:
    "One value a row, in time order: independent peaks, annual maxima or a whole daily series. In a series one " +
    "storm can fill several rows, so give the storm threshold and gap on the report.",
  example: examplePeaks,
  layOut(draft) {
    const { report, data, workings } = draft;
    report.howTo([
      "Clear column A of the data sheet and paste your peaks, annual maxima or daily values there.",
      "Fill in the yellow cells: the years of record and, for a daily series, the storm threshold and gap.",
      "See that γ is steady around the chosen k and that the curve follows the data, and read any warnings.",
    ]);
    report.section("Inputs");
    const record = yearsInput(draft, "The time that the data cover, less any gaps.");
    const threshold = report.input(
      "Storm threshold",
      null,
      "Optional: keep only the peak of each storm above this value.",
    );
    const gap = report.input("Storm gap", null, "With it: how many values in a row at or below it end a storm.");
    const method = methodInputs(draft, {
      selector: "beirlant",
      estimator: "gpd",
      others: "One for any γ: gpd, moment, genhill, genzipf or erm.",
    });
    workings.alertIf(
      "Half a storm rule",
      `ISNUMBER(${threshold.elsewhere})<>ISNUMBER(${gap.elsewhere})`,
      textLiteral("Give both the storm threshold and the storm gap, or neither."),
    );
    const numbers = `FILTER(${data.range},ISNUMBER(${data.range}))`;
    const events = workings.series(
      "Events",
      `EVI.SAMPLE(${numbers},"upper",${threshold.elsewhere},${gap.elsewhere})`,
      data.rows,
    );
    const fit = fitSection(draft, events, method, { counted: "Events", valueFormat: FORMAT.amount });
    levels(draft, fit, record);
    returnLevelChart(draft, fit, {
      title: "Return levels",
      period: "Return period (years)",
      level: "Return level",
      options: {
        per_year: `${fit.n.elsewhere}/${record.years.elsewhere}`,
        longest: `MAX(1000,${record.years.elsewhere})`,
      },
      when: record.known,
    });
    gammaChart(draft, fit, "γ against k");
    meanExcessChart(draft, fit);
    warningsSection(draft, fit);
  },
});

function levels({ report }: Draft, fit: TailFit, { years, known }: Years): void {
  const perYear = `${fit.n.here}/${years.here}`;
  const ifKnown = (expression: string): string => `IF(${known},${expression},"")`;
  report.section("Levels by return period");
  report.table(
    [
      { heading: "Return period\n(years)", numberFormat: FORMAT.plain, role: "input" },
      { heading: "Level for\none event", numberFormat: "0.000%" },
      { heading: "Return level", numberFormat: FORMAT.amount, role: "answer" },
      { heading: "Lower bound", numberFormat: FORMAT.amount },
      { heading: "Upper bound", numberFormat: FORMAT.amount },
      { heading: "Expected in\nthe record", numberFormat: "#,##0.00" },
      { heading: "Seen in\nthe record", numberFormat: FORMAT.count },
    ],
    PERIODS.length,
    (row, { cell, column }) => [
      PERIODS[row],
      formula(ifKnown(`1-${cell(row, 5)}/${fit.n.here}`)),
      row === 0 ? formula(ifKnown(`EVI.RETURN_LEVEL(${fit.sample},${column(0)},${perYear},${fit.model})`)) : null,
      row === 0 ? formula(ifKnown(quantileBounds(fit, column(1)))) : null,
      null,
      formula(ifKnown(`${years.here}/${cell(row, 0)}`)),
      formula(`IF(ISNUMBER(${cell(row, 2)}),COUNTIF(${fit.sample},">"&${cell(row, 2)}),"")`),
    ],
  );
  report.footnote(
    "A return level is exceeded once in its period on average, if the climate and the site stay as they were; the last two " +
      "columns count such events. " +
      "Periods far beyond the length of the record rest on the fitted curve alone.",
  );
}
