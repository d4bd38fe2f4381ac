import { attempt, EviError } from "../../errors.js";
import { fitTail } from "../../fit.js";
import type { Sample } from "../../sample/sample.js";
import { showNumber } from "../../wording.js";
import { isCapped } from "./capped.js";
import type { Check } from "./warning.js";

export const lightTail: Check = {
  code: "light-tail",
  title: "The tail may not be heavy",
  inspect({ sample, fit }) {
    if (fit?.estimator.domain === "any") return undefined;
    return sample.rememberFigure("light-tail warning", () => describe(sample));
  },
};

function describe(sample: Sample): string | undefined {
  if (isCapped(sample)) return undefined;
  const k = Math.floor(Math.min(2 * sample.size ** 0.6, sample.size / 2));
  const moment = attempt(() => fitTail(sample, k, "moment"));
  if (moment instanceof EviError || moment.gamma > 1 / Math.sqrt(k)) return undefined;
  return (
    `The moment estimator, which allows any γ, gives ${showNumber(moment.gamma, 2)} from the ${showNumber(k)} largest ` +
    "values: no evidence of a heavy tail. Hill's γ is positive whatever the data, so high quantiles may come out " +
    'far too large. Use the estimator "gpd" or "moment".'
  );
}
