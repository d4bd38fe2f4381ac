import type { Check } from "./warning.js";
import { selectorFits } from "../selector-fits.js";
import { showNumber } from "../../wording.js";

export const disagreement: Check = {
  code: "disagreement",
  title: "The selectors disagree",
  inspect({ sample, fit }) {
    if (!fit) return undefined;
    const fits = selectorFits(sample, fit.estimator.label)
      .filter(({ k }) => k >= 20)
      .sort((a, b) => a.gamma - b.gamma);
    if (fits.length < 2) return undefined;
    const [low, high] = [fits[0], fits[fits.length - 1]];
    if (high.gamma - low.gamma < 0.5 * Math.max(Math.abs(high.gamma), 0.5)) return undefined;
    return `γ runs from ${showNumber(low.gamma, 3)} to ${showNumber(high.gamma, 3)} with the selector of k. See EVI.COMPARE, and quote the range.`;
  },
};
