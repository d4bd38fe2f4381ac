import { hillPath, secondMomentPath } from "../sample/log-moments.js";
import { defineEstimator } from "./estimator.js";

export const blend = defineEstimator({
  name: "blend",
  title: "Blend",
  source: "EVI's own",
  formula: "The mean of Hill at k and the jackknife estimate at 4k.",
  domain: "heavy",
  defaultSelector: "samsee",
  prepare(sample) {
    const [hill, second] = [hillPath(sample), secondMomentPath(sample)];
    return (k) => {
      const wide = Math.min(4 * k, sample.size - 1);
      return (hill[k] + second[wide] / hill[wide] - hill[wide]) / 2;
    };
  },
  variance: ({ gamma, k }) => gamma ** 2 / k,
});
