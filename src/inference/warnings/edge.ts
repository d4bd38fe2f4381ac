import { showNumber } from "../../wording.js";
import type { Check } from "./warning.js";

export const edge: Check = {
  code: "edge",
  title: "k is at the edge of the search",
  inspect({ sample, fit }) {
    if (!fit?.selector || fit.selector.kind === "rule of thumb") return undefined;
    const { min, max } = fit.selector.choose(sample, fit.estimator).search;
    if (fit.k > min && fit.k < max) return undefined;
    return (
      `${fit.selector.name} stopped at k = ${showNumber(fit.k)}, the ${fit.k <= min ? "lower" : "upper"} end of its ` +
      `search from ${showNumber(min)} to ${showNumber(max)}, so the limit chose k rather than the data. Check k on ` +
      "the Hill plot, or against the other selectors in EVI.COMPARE."
    );
  },
};
