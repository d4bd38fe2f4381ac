import { counted, showNumber } from "../../wording.js";
import type { Check } from "./warning.js";

const FEWEST = 20;

export const fewTailPoints: Check = {
  code: "few-tail-points",
  title: "Few values in the tail",
  inspect({ sample, fit }) {
    if (!fit || fit.k >= FEWEST) return undefined;
    const remedy =
      sample.size > 2 * FEWEST ? `see whether the Hill plot allows a k of ${FEWEST} or more` : "add data if you can";
    return (
      `The fit rests on only ${counted(fit.k, "value")} above ${showNumber(fit.threshold)}, so one more large value ` +
      `could change it greatly. Quote the interval with any figure, and ${remedy}.`
    );
  },
};
