import type { Uniform } from "./random.js";

/** Box–Muller. */
export function drawNormal(uniform: Uniform): number {
  return Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A gamma variate of unit rate, by the rejection method of Marsaglia and Tsang, which accepts over 95% of its tries. */
export function drawGamma(uniform: Uniform, shape: number): number {
  if (shape < 1) return drawGamma(uniform, shape + 1) * uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const z = drawNormal(uniform);
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(uniform()) < z ** 2 / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}
