import { numberOption, type Option } from "../../methods/options.js";

/** A positive shape parameter, within the span where draws and quantiles stay accurate. */
export function shapeOption(meaning: string, fallback: number): Option<number> {
  return numberOption(meaning, fallback, { min: 0.05, max: 1000 });
}

export function scaleOption(meaning = "The scale."): Option<number> {
  return numberOption(meaning, 1, { above: 0 });
}
