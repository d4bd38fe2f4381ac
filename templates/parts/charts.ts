// Native charts over EVI.PLOT_DATA. Amounts go on linear axes, which follow pasted data in any unit.
import { reference, textLiteral } from "../addresses.js";
import type { ChartAxis, ChartSeries, Rect } from "../sheet.js";
import type { Draft } from "../template.js";
import { derived, plotData, withOptions } from "./chart-feeds.js";
import { COLOR, FORMAT } from "./look.js";
import type { TailFit } from "./tail-fit.js";

const CHANCE_AXIS: ChartAxis = { title: "Probability of exceeding it", log: true, max: 1 };
const OBSERVED = { name: "Observed", look: "points", color: COLOR.navy } as const;
const FITTED = { name: "Fitted tail", look: "line", color: COLOR.orange } as const;

function bounds(x: Rect, lower: Rect, upper: Rect, noun = "bound"): ChartSeries[] {
  return [
    { name: `Lower ${noun}`, x, y: lower, look: "dashed", color: COLOR.paleBlue },
    { name: `Upper ${noun}`, x, y: upper, look: "dashed", color: COLOR.paleBlue },
  ];
}

function draw({ report, workings }: Draft, title: string, x: ChartAxis, y: ChartAxis, series: ChartSeries[]): void {
  report.chart({ title, dataSheet: workings.name, x, y, series });
}

/** A plot against k, cut to the stretch round the chosen k: the first few k are noise, and the last run wild. */
function overK(draft: Draft, fit: TailFit, title: string, plot: string, y: ChartAxis, name: string): void {
  const { workings } = draft;
  const feed = plotData(draft, fit, title, plot, 4);
  const [ks, k] = [feed.upTo(0), fit.chosenK.elsewhere];
  const keep = `ISNUMBER(${ks})*(${ks}>=MIN(15,${k}))*(${ks}<=MAX(${k},MIN(MAX(3*${k},300),0.75*MAX(${ks}))))`;
  const shown = derived(draft, "The stretch in the chart", `FILTER(${feed.upTo(3)},${keep})`, 4);
  const extreme = (pick: string, column: number): string => {
    const edge = reference(workings.name, shown(column));
    return `${pick}(FILTER(${edge},ISNUMBER(${reference(workings.name, shown(0))})*ISNUMBER(${edge})))`;
  };
  const marker = workings.cells("Chosen k", [
    [k, extreme("MIN", 2)],
    [k, extreme("MAX", 3)],
  ]);
  draw(draft, title, { title: "Number of tail values, k", numberFormat: FORMAT.count }, y, [
    { name, x: shown(0), y: shown(1), look: "line", color: COLOR.blue },
    ...bounds(shown(0), shown(2), shown(3), "(classical)"),
    {
      name: "Chosen k",
      x: { ...marker, columns: 1 },
      y: { ...marker, column: marker.column + 1, columns: 1 },
      look: "line",
      color: COLOR.orange,
    },
  ]);
}

export function gammaChart(draft: Draft, fit: TailFit, title: string): void {
  const plot = withOptions("hill band=classical", { confidence: fit.confidence.elsewhere });
  overK(draft, fit, title, plot, { title: "Extreme value index γ", numberFormat: "0.00" }, "γ");
}

export function quantileChart(draft: Draft, fit: TailFit, title: string, level: number, y: ChartAxis): void {
  const plot = withOptions(`quantile level=${level} band=classical`, { confidence: fit.confidence.elsewhere });
  overK(draft, fit, title, plot, y, "Fitted tail");
}

/** Sizes are in multiples of the threshold, so that the logarithmic axis suits data in any unit. */
export function paretoTailChart(draft: Draft, fit: TailFit, title: string, size: string): void {
  const feed = plotData(draft, fit, title, textLiteral("tail-fit"), 4);
  const relative = (name: string, column: number): Rect =>
    derived(draft, `${name} ÷ u`, `${feed.numbers(column)}/${fit.threshold.elsewhere}`)(0);
  draw(draft, title, { title: `${size} ÷ threshold`, log: true }, CHANCE_AXIS, [
    { ...OBSERVED, x: relative("Value", 0), y: feed.cells(1) },
    { ...FITTED, x: relative("Fitted value", 2), y: feed.cells(3) },
  ]);
}

/** `normalAt` gives the normal law's values that are exceeded with the probabilities in an array. */
export function tailBesideNormalChart(
  draft: Draft,
  fit: TailFit,
  title: string,
  x: ChartAxis,
  normalAt: (chances: string) => string,
): void {
  const feed = plotData(draft, fit, title, textLiteral("tail-fit"), 4);
  draw(draft, title, x, CHANCE_AXIS, [
    { ...OBSERVED, x: feed.cells(0), y: feed.cells(1) },
    { ...FITTED, x: feed.cells(2), y: feed.cells(3) },
    {
      name: "Normal",
      x: derived(draft, "Normal value", normalAt(feed.numbers(3)))(0),
      y: feed.cells(3),
      look: "dashed",
      color: COLOR.grey,
    },
  ]);
}

interface ReturnLevelChart {
  readonly title: string;
  readonly period: string;
  readonly level: string;
  /** The plot's options, as expressions. */
  readonly options: Readonly<Record<string, string>>;
  readonly when?: string;
}

export function returnLevelChart(
  draft: Draft,
  fit: TailFit,
  { title, period, level, options, when }: ReturnLevelChart,
): void {
  const plot = withOptions("return-level", {
    ...options,
    band: fit.intervals.elsewhere,
    confidence: fit.confidence.elsewhere,
  });
  const { cells } = plotData(draft, fit, title, plot, 6, when);
  draw(
    draft,
    title,
    { title: period, log: true, numberFormat: FORMAT.plain },
    { title: level, numberFormat: FORMAT.plain },
    [
      { ...OBSERVED, x: cells(4), y: cells(5) },
      { ...FITTED, x: cells(0), y: cells(1) },
      ...bounds(cells(0), cells(2), cells(3)),
    ],
  );
}

export function meanExcessChart(draft: Draft, fit: TailFit): void {
  const title = "Mean excess: straight above a good threshold";
  const { cells } = plotData(draft, fit, title, textLiteral("mean-excess"), 4);
  draw(
    draft,
    title,
    { title: "Threshold", numberFormat: FORMAT.plain },
    { title: "Mean excess", numberFormat: FORMAT.plain },
    [
      { ...OBSERVED, x: cells(0), y: cells(1) },
      { ...FITTED, x: cells(2), y: cells(3) },
    ],
  );
}
