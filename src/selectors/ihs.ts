import { choiceOption, flagOption } from "../methods/options.js";
import { emptyPath, mean } from "../numeric/summaries.js";
import { hillPath, tiesAtMaximum } from "../sample/log-moments.js";
import { defineSelector, selectMinimum } from "./selector.js";

export const ihs = defineSelector({
  name: "ihs",
  title: "Inverse Hill statistic",
  source: "Schneider 2021, §2",
  formula: "k minimises (4 − k)/(2k·H_k) over 1 < k < n, or (4 + k)/(2k·H_k) if Hill's bias is negative.",
  options: {
    smooth: flagOption("Whether the curve is smoothed first.", true),
    bias: choiceOption("The sign of Hill's bias.", ["auto", "positive", "negative"]),
  },
  select(sample, { smooth, bias }) {
    const hill = hillPath(sample);
    const search = { min: Math.max(2, tiesAtMaximum(sample)), max: sample.size - 1 };
    const negative = bias === "auto" ? driftsDown(hill) : bias === "negative";
    const values = emptyPath(search.max);
    for (let k = search.min; k <= search.max; k++) values[k] = (4 + (negative ? k : -k)) / (2 * k * hill[k]);
    const curves = [{ name: negative ? "IHS⁻" : "IHS", values }];
    if (smooth) curves.push({ name: "Smoothed", values: smoothed(values, search.min) });
    const reading = "The statistic falls while the tail looks Pareto; k is where it turns upwards.";
    return selectMinimum({ label: "Inverse Hill statistic", reading, curves }, search);
  },
});

function driftsDown(hill: Float64Array): boolean {
  const quarter = hill.length >> 2;
  return mean(hill.subarray(quarter, 2 * quarter)) < mean(hill.subarray(1, quarter));
}

function smoothed(values: Float64Array, first: number): Float64Array {
  const sums = new Float64Array(values.length);
  for (let k = first; k < values.length; k++) sums[k] = sums[k - 1] + values[k];
  return values.map((_, k) => {
    const [from, to] = [Math.max(first, k >> 1), Math.min(2 * k, values.length - 1)];
    return k < first ? NaN : (sums[to] - sums[from - 1]) / (to - from + 1);
  });
}
