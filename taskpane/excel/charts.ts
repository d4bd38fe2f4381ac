import type { ChartAxis, ChartSeries } from "../../templates/sheet.js";
import type { Chart } from "../workbook.js";
import { rangeOn } from "./run.js";

const GRIDLINE_COLOR = "#E5E5E5";

export async function addChart(worksheet: Excel.Worksheet, chart: Chart): Promise<void> {
  const { context } = worksheet;
  const data = context.workbook.worksheets.getItem(chart.dataSheet);
  const native = worksheet.charts.add("XYScatter", rangeOn(data, chart.series[0].y), "Columns");
  // Excel guesses series from the range that a chart is made with. They give way to ours.
  const guessed = native.series.getCount();
  await context.sync();
  for (let index = guessed.value - 1; index >= 0; index--) native.series.getItemAt(index).delete();
  for (const series of chart.series) drawSeries(native.series.add(series.name), series, data);

  const place = rangeOn(worksheet, chart.place);
  native.setPosition(place.getCell(0, 0), place.getLastCell());
  native.title.text = chart.title;
  native.title.format.font.set({ size: 12, bold: true });
  native.legend.visible = chart.series.length > 1;
  if (chart.series.length > 1) native.legend.position = "Bottom";
  drawAxis(native.axes.categoryAxis, chart.x);
  drawAxis(native.axes.valueAxis, chart.y);
  await context.sync();
}

function drawSeries(native: Excel.ChartSeries, { x, y, look, color }: ChartSeries, data: Excel.Worksheet): void {
  native.setValues(rangeOn(data, y));
  native.setXAxisValues(rangeOn(data, x));
  native.chartType = look === "points" ? "XYScatter" : "XYScatterLinesNoMarkers";
  if (look === "points") {
    native.set({ markerStyle: "Circle", markerSize: 4, markerBackgroundColor: color, markerForegroundColor: color });
  } else {
    const dashed = look === "dashed";
    native.format.line.set({ color, lineStyle: dashed ? "Dash" : "Continuous", weight: dashed ? 1 : 2 });
  }
}

function drawAxis(native: Excel.ChartAxis, { title, log, numberFormat, min, max }: ChartAxis): void {
  native.title.text = title;
  if (log) native.scaleType = "Logarithmic";
  if (numberFormat) native.numberFormat = numberFormat;
  if (min !== undefined) native.minimum = min;
  if (max !== undefined) native.maximum = max;
  // The other axis would otherwise cross at 0, or at 1 on a log scale, in the middle of the plot.
  native.position = "Minimum";
  native.majorGridlines.visible = true;
  native.majorGridlines.format.line.color = GRIDLINE_COLOR;
}
