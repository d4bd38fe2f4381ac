import { exampleClaims } from "./examples.js";
import { formula } from "./parts/canvas.js";
import { gammaChart, paretoTailChart, returnLevelChart } from "./parts/charts.js";
import { FORMAT } from "./parts/look.js";
import type { Column } from "./parts/report.js";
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

const ONE_IN = [20, 50, 100, 200, 500, 1000];
/** The edges of the first layers, as multiples of the lowest. */
const TOWER = [1, 1.5, 2.5, 5, 10];
const LAYER_ROWS = 6;

export const largeLosses = defineTemplate({
  id: "large-losses",
  title: "Large losses",
  summary: "The tail of claim sizes, its quantiles, and the expected loss a year in excess-of-loss layers.",
  version: 1,
  heading: "Claim size",
  dataAdvice:
    "One claim a row, from the ground up, in one currency and at today's prices. If the list holds only claims " +
    "above a reporting limit, keep every retention above that limit.",
  example: exampleClaims,
  layOut(draft) {
    const { report, data } = draft;
    report.howTo([
      "Clear column A of the data sheet and paste your claims there.",
      "Fill in the yellow cells: the years that the claims cover, and your layers.",
      "See that γ is steady around the chosen k in the Hill plot, and read any warnings.",
    ]);
    report.section("Inputs");
    const record = yearsInput(draft, "The time that the claims cover, at today's exposure.");
    const method = methodInputs(draft, {
      selector: "samsee",
      estimator: "hill",
      others: "Such as hill, blend, gpd, or censored for capped claims.",
    });
    const fit = fitSection(draft, data.range, method, { counted: "Claims", valueFormat: FORMAT.amount });
    quantiles(draft, fit, record);
    tower(draft, fit, record);
    gammaChart(draft, fit, "Hill plot: γ against k");
    paretoTailChart(draft, fit, "Tail fit", "Claim size");
    returnLevelChart(draft, fit, {
      title: "Size of one claim",
      period: "One claim in",
      level: "Claim size",
      options: { longest: `MAX(1000,${fit.n.elsewhere})` },
    });
    warningsSection(draft, fit);
  },
});

function quantiles({ report }: Draft, fit: TailFit, { years, known }: Years): void {
  report.section("Size of one claim");
  report.table(
    [
      { heading: "One claim in", numberFormat: FORMAT.count, role: "input" },
      { heading: "Level", numberFormat: FORMAT.level },
      { heading: "Exceeds", numberFormat: FORMAT.amount, role: "answer" },
      { heading: "Lower bound", numberFormat: FORMAT.amount },
      { heading: "Upper bound", numberFormat: FORMAT.amount },
      { heading: "Years between", numberFormat: "#,##0.00" },
      { heading: "Seen in data", numberFormat: FORMAT.count },
    ],
    ONE_IN.length,
    (row, { cell, column }) => [
      ONE_IN[row],
      formula(`1-1/${cell(row, 0)}`),
      row === 0 ? formula(`EVI.QUANTILE(${fit.sample},${column(1)},${fit.model})`) : null,
      row === 0 ? formula(quantileBounds(fit, column(1))) : null,
      null,
      formula(`IF(${known},${cell(row, 0)}*${years.here}/${fit.n.here},"")`),
      formula(`IF(ISNUMBER(${cell(row, 2)}),COUNTIF(${fit.sample},">"&${cell(row, 2)}),"")`),
    ],
  );
  report.footnote(
    "The levels count claims, not years: the column “Years between” says how often a claim that large comes.",
  );
}

function tower({ report, data }: Draft, { sample, model, n }: TailFit, { years, known }: Years): void {
  const edges = layerEdges(data.source.values);
  const columns: Column[] = [
    { heading: "Layer" },
    { heading: "Limit", numberFormat: FORMAT.plain, role: "input" },
    { heading: "Retention", numberFormat: FORMAT.plain, role: "input" },
    { heading: "Claims to the\nlayer a year", numberFormat: "#,##0.000" },
    { heading: "Expected loss\na year", numberFormat: FORMAT.money, role: "answer" },
    { heading: "Burning cost\na year", numberFormat: FORMAT.money },
    { heading: "Loss on line", numberFormat: FORMAT.level },
  ];
  const excessOver = (x: string): string => `SUMIF(${sample},">"&${x})-${x}*COUNTIF(${sample},">"&${x})`;
  report.section("Excess-of-loss layers");
  const { column } = report.table(columns, LAYER_ROWS, (row, { cell }) => {
    const [limit, retention] = [cell(row, 1), cell(row, 2)];
    const aYear = (total: string): string => `IF(AND(${known},ISNUMBER(${retention})),${total}/${years.here},"")`;
    const filled = row + 1 < edges.length;
    return [
      row + 1,
      filled ? Number((edges[row + 1] - edges[row]).toPrecision(3)) : null,
      filled ? edges[row] : null,
      formula(aYear(`EVI.PROB(${sample},${retention},${model})*${n.here}`)),
      formula(aYear(`EVI.LAYER(${sample},${retention},${limit},${model})*${n.here}`)),
      formula(aYear(`(${excessOver(retention)}-IF(${limit}>0,${excessOver(`(${retention}+${limit})`)},0))`)),
      formula(`IF(AND(ISNUMBER(${cell(row, 4)}),${limit}>0),${cell(row, 4)}/${limit},"")`),
    ];
  });
  const sum = (index: number): string => `IF(${known},SUM(${column(index)}),"")`;
  report.total(columns, ["Total", null, null, null, formula(sum(4)), formula(sum(5)), null]);
  report.footnote(
    "An empty limit is unlimited. Expected loss is from the fitted tail, with unlimited free reinstatements and no " +
      "loading. Burning cost is what the listed claims would have cost. Loss on line is expected loss ÷ limit.",
  );
}

/** A first tower for these claims, from a round amount that only the largest √n/2 or so reach. */
function layerEdges(values: ArrayLike<number>): number[] {
  const claims = Float64Array.from(values)
    .filter((x) => x > 0)
    .sort()
    .reverse();
  if (claims.length === 0) return [];
  const start = Number(claims[Math.floor(Math.sqrt(claims.length) / 2)].toPrecision(1));
  return TOWER.map((multiple) => Number((start * multiple).toPrecision(3)));
}
