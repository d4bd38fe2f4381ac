import type { Distribution } from "../../simulate/distribution.js";
import type { FixedBTail } from "./limits.js";

// Means over the tail are integrals over the depth t = ln(b/p), with the weight e^{−t}. After t = exp(x − e^{−x}) the
// integrand falls doubly exponentially both ways, so the trapezoid rule in x is accurate to about ten digits.
const STEP = 0.15;
const NODES = Array.from({ length: 67 }, (_, i) => {
  const x = STEP * i - 3.45;
  const depth = Math.exp(x - Math.exp(-x));
  return { depth, weight: STEP * depth * (1 + Math.exp(-x)) * Math.exp(-depth) };
});

/** Further out, quantiles may overflow, and the tail is continued as Pareto. */
const [DEEPEST, LARGEST_LOG] = [40, 600];
const SLOPE_STEP = 1e-5;

/** The tail of a distribution with γ > 0, above its quantile at b. */
export function knownTail({ gamma, upperQuantile }: Distribution, b: number): FixedBTail {
  const threshold = upperQuantile(b);
  const deepest = Math.max(Math.min(DEEPEST, LARGEST_LOG / gamma + Math.log(b)), 0);
  const logExcessAt = (depth: number): number => Math.log(upperQuantile(b * Math.exp(-depth)) / threshold);
  let logExcesses: number[] | undefined;
  const tabulate = (): number[] => {
    const last = logExcessAt(deepest);
    return NODES.map(({ depth }) => (depth < deepest ? logExcessAt(depth) : last + gamma * (depth - deepest)));
  };
  const quantile = (multiple: number): { value: number; slope: number } => {
    // At p = 1 the slope is taken just inside the support.
    const p = Math.min(multiple * b, 1 - SLOPE_STEP);
    const step = SLOPE_STEP * (1 - p);
    const slope = (upperQuantile(p * (1 - step)) - upperQuantile(p * (1 + step))) / (2 * step);
    return { value: upperQuantile(multiple * b), slope };
  };
  return {
    b,
    mean: (f) => (logExcesses ??= tabulate()).reduce((sum, y, i) => sum + NODES[i].weight * f(y), 0),
    logSlope: () => quantile(1).slope / threshold,
    quantile,
  };
}
