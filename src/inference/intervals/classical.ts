import { quantile } from "../../risk/measures.js";
import { defineIntervalMethod } from "./interval-method.js";

export const classical = defineIntervalMethod({
  name: "classical",
  title: "Classical",
  source: "Schneider 2021, Theorem 1; Beirlant 2005, Appendix C",
  formula:
    "The estimate ± z standard errors from the estimator's asymptotic variance. It ignores bias and the choice of k.",
  gamma({ sample, estimator, k, gamma }, z) {
    const margin = z * Math.sqrt(estimator.variance(sample, k, gamma));
    return { lower: gamma - margin, upper: gamma + margin };
  },
  quantile({ sample, estimator, k, gamma }, model, p, z) {
    const depth = Math.log(k / (model.n * p));
    const variance = estimator.variance(sample, k, gamma) * depth ** 2 + (gamma ** 2 * (1 - k / model.n)) / k;
    const [estimate, factor] = [quantile(model, p), Math.exp(z * Math.sqrt(variance))];
    return { lower: estimate / factor, upper: estimate * factor };
  },
});
