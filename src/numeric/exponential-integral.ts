const FRACTION_DEPTH = 200;

/** e^x·E₁(x) for x ≥ 1, by the continued fraction 1/(x + 1 − 1²/(x + 3 − 2²/(x + 5 − …))). It never overflows. */
export function scaledExponentialIntegral(x: number): number {
  let rest = 0;
  for (let j = FRACTION_DEPTH; j >= 1; j--) rest = (j * j) / (x + 2 * j + 1 - rest);
  return 1 / (x + 1 - rest);
}
