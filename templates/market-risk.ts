import { textLiteral } from "./addresses.js";
import { exampleReturns } from "./examples.js";
import { formula } from "./parts/canvas.js";
import { gammaChart, quantileChart, tailBesideNormalChart } from "./parts/charts.js";
import { FORMAT } from "./parts/look.js";
import type { Column, Table } from "./parts/report.js";
import { fitSection, methodInputs, quantileBounds, warningsSection, type TailFit } from "./parts/tail-fit.js";
import { defineTemplate, type Draft } from "./template.js";

const LEVELS = [0.95, 0.975, 0.99, 0.995, 0.999];
const TOO_FEW = textLiteral("too few");

const THREE_WAYS: Column[] = [
  { heading: "Fitted tail", numberFormat: FORMAT.percent, role: "answer" },
  { heading: "Historical", numberFormat: FORMAT.percent },
  { heading: "Normal", numberFormat: FORMAT.percent },
];

/** Cells that hold the mean and standard deviation of the returns. */
interface Normal {
  readonly mean: string;
  readonly deviation: string;
}

export const marketRisk = defineTemplate({
  id: "market-risk",
  title: "Market risk",
  summary: "Value at risk and expected shortfall from the lower tail, beside the historical and normal figures.",
  version: 1,
  heading: "Return",
  dataFormat: FORMAT.percent,
  dataAdvice:
    "One return a row, in time order, gains and losses alike: −0.02 or −2% is a loss of two per cent. " +
    "Keep the days with a return of zero, since they count.",
  example: exampleReturns,
  layOut(draft) {
    const { report, data, workings } = draft;
    const returns = data.range;
    const losses = workings.series("Losses", `EVI.SAMPLE(FILTER(${returns},ISNUMBER(${returns})),"lower")`, data.rows);
    const normal = {
      mean: workings.value("Mean return", `AVERAGE(${returns})`),
      deviation: workings.value("Standard deviation", `STDEV.S(${returns})`),
    };
    workings.alertIf(
      "Not returns",
      `OR(MIN(${returns})>=0,MAX(${returns})-MIN(${returns})>4)`,
      textLiteral("The data do not look like returns. Paste neither prices nor percentage points: a 2% loss is −0.02."),
    );
    report.howTo([
      "Clear column A of the data sheet and paste your returns there, losses negative.",
      "Set the levels and the method in the yellow cells. Every figure is a loss over one period of the data.",
      "See that γ is steady around the chosen k in the Hill plot, and read any warnings.",
    ]);
    report.section("Inputs");
    const method = methodInputs(draft, {
      selector: "samsee",
      estimator: "hill",
      others: "Such as hill, blend or gpd.",
    });
    const fit = fitSection(draft, losses, method, { counted: "Returns", valueFormat: FORMAT.percent });
    shortfall(draft, fit, normal, valueAtRisk(draft, fit, normal));
    const loss = { title: "Loss", numberFormat: FORMAT.level };
    gammaChart(draft, fit, "Hill plot: γ against k");
    tailBesideNormalChart(
      draft,
      fit,
      "Tail fit",
      loss,
      (chances) => `${normal.deviation}*NORM.S.INV(1-${chances})-${normal.mean}`,
    );
    quantileChart(draft, fit, "99.5% value at risk against k", 0.995, loss);
    warningsSection(draft, fit);
  },
});

/** np, rounded so that 1 − 0.9, a hair under 0.1 in binary, does not lose a rank. */
function expectedBeyond({ n }: TailFit, level: string): string {
  return `ROUND(${n.here}*(1-${level}),6)`;
}

function valueAtRisk({ report, data }: Draft, fit: TailFit, { mean, deviation }: Normal): Table {
  report.section("Value at risk");
  const table = report.table(
    [
      { heading: "Level", numberFormat: FORMAT.level, role: "input" },
      { heading: "One period in", numberFormat: FORMAT.count },
      ...THREE_WAYS,
      { heading: "Fitted tail,\nlower bound", numberFormat: FORMAT.percent },
      { heading: "Fitted tail,\nupper bound", numberFormat: FORMAT.percent },
    ],
    LEVELS.length,
    (row, { cell, column }) => {
      const beyond = expectedBeyond(fit, cell(row, 0));
      return [
        LEVELS[row],
        formula(`1/(1-${cell(row, 0)})`),
        row === 0 ? formula(`EVI.QUANTILE(${fit.sample},${column(0)},${fit.model})`) : null,
        formula(`IF(${beyond}<1,${TOO_FEW},-SMALL(${data.range},INT(${beyond})+1))`),
        formula(`${deviation}*NORM.S.INV(${cell(row, 0)})-${mean}`),
        row === 0 ? formula(quantileBounds(fit, column(0))) : null,
        null,
      ];
    },
  );
  report.footnote(
    "The loss exceeded with probability p = 1 − level. Historical is the worst loss once the worst np are set " +
      "aside; below the threshold the fitted figure is the same. Normal uses the mean and standard deviation of the returns.",
  );
  return table;
}

function shortfall({ report, data }: Draft, fit: TailFit, { mean, deviation }: Normal, risk: Table): void {
  report.section("Expected shortfall");
  report.table(
    [
      { heading: "Level", numberFormat: FORMAT.level },
      { heading: "Losses in the\naverage, np", numberFormat: "#,##0.0" },
      ...THREE_WAYS,
      { heading: "Fitted tail\n÷ historical", numberFormat: FORMAT.ratio },
      { heading: "Fitted tail\n÷ normal", numberFormat: FORMAT.ratio },
    ],
    LEVELS.length,
    (row, { cell }) => {
      const [level, beyond, fitted, historical, normal] = [0, 1, 2, 3, 4].map((column) => cell(row, column));
      const q = risk.cell(row, 3);
      const worse = `${data.range},"<"&-${q}`;
      return [
        formula(risk.cell(row, 0)),
        formula(expectedBeyond(fit, level)),
        row === 0 ? formula(`EVI.SHORTFALL(${fit.sample},${risk.column(0)},${fit.model})`) : null,
        formula(`IF(${beyond}<1,${TOO_FEW},${q}-(SUMIF(${worse})+${q}*COUNTIF(${worse}))/${beyond})`),
        formula(`${deviation}*NORM.S.DIST(NORM.S.INV(${level}),FALSE)/(1-${level})-${mean}`),
        formula(`IF(${beyond}<1,"",${fitted}/${historical})`),
        formula(`${fitted}/${normal}`),
      ];
    },
  );
  report.footnote(
    "The mean loss in the worst share p of periods. All figures describe the whole record, calm and stormy alike, " +
      "not tomorrow's volatility.",
  );
}
