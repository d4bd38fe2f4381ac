import { fitTail } from "../../src/fit.js";
import { gammaInterval } from "../../src/inference/intervals/index.js";
import { DATA, ESTIMATOR, K } from "../common-parameters.js";
import { defineFunction, LOSSES } from "../definition.js";
import { methodName, numeric, optional } from "../parameter.js";

const CONFIDENCE = optional(numeric("confidence", "The confidence level; 0.95 if omitted.", { above: 0, below: 1 }));
const METHOD = optional(
  methodName(
    "method",
    '"robust" (the default for hill and blend), "classical" (for the others) or "fixedb".',
    "classical",
  ),
);

export const GAMMA_CI = defineFunction({
  id: "GAMMA_CI",
  description: "A confidence interval for γ, as one row: lower, upper.",
  details: "The interval methods are described on the methods page.",
  parameters: [DATA, K, ESTIMATOR, CONFIDENCE, METHOD],
  example: [LOSSES, 100],
  run(sample, k, estimator, confidence, method) {
    const { lower, upper } = gammaInterval(fitTail(sample, k, estimator), { confidence, method });
    return [[lower, upper]];
  },
});
