import { classical } from "./classical.js";
import { defineIntervalMethod } from "./interval-method.js";

const WIDENING = 1.7;
const plain = classical.configure({}, classical.name);

export const robust = defineIntervalMethod({
  name: "robust",
  title: "Robust",
  source: "EVI's own",
  formula: "The classical interval, widened to allow for bias and for the choice of k.",
  estimators: ["hill", "blend"],
  gamma: (fit, z) => plain.gamma(fit, WIDENING * z),
  quantile: (fit, model, p, z) => plain.quantile(fit, model, p, WIDENING * z),
});
