import { average, hillAt, logMoment, minimiser, orderStatistics } from "./basics.js";

// Each takes the stream of uniform numbers that the product would use, and builds and sorts every resample in full.

type Uniform = () => number;

/** `draws` sequences of `size` values drawn with replacement. */
function resamples(values: ArrayLike<number>, size: number, draws: number, uniform: Uniform): number[][] {
  const X = orderStatistics(values).slice(1);
  return Array.from({ length: draws }, () => Array.from({ length: size }, () => X[Math.floor(uniform() * X.length)]));
}

/** The mean square of a statistic over the first `size` values of each resample, and the k that minimises it. */
function meanSquare(drawn: number[][], size: number, firstK: number, statistic: (L: number[], k: number) => number) {
  const logs = drawn.map((resample) => orderStatistics(resample.slice(0, size)).map(Math.log));
  const curve = (k: number) => average(0, logs.length - 1, (draw) => statistic(logs[draw], k) ** 2);
  return { size, curve, k: minimiser(firstK, size - 1, curve) };
}

const countPositive = (values: ArrayLike<number>) => orderStatistics(values).length - 1;

/** Caeiro 2014, eqs. 5.1 and 5.4. */
export function literalHallBootstrap(values: ArrayLike<number>, draws: number, uniform: Uniform, rho = -1) {
  const n = countPositive(values);
  const n1 = Math.floor(n ** 0.955);
  const pilot = hillAt(orderStatistics(values).map(Math.log), Math.floor(2 * Math.sqrt(n)));
  const { k, curve } = meanSquare(resamples(values, n1, draws, uniform), n1, 1, (L, at) => hillAt(L, at) - pilot);
  return { k: Math.floor(k * (n / n1) ** ((-2 * rho) / (1 - 2 * rho))), curve };
}

/** Danielsson et al. 2001, on the grid of Schneider 2021, from k = 5 and without the sizes that have k₂ > k₁. */
export function literalDanielsson(values: ArrayLike<number>, draws: number, uniform: Uniform) {
  const n = countPositive(values);
  const grid = [4, 7, 12, 24, 38].map((b) => Math.floor(n ** (1 - 1 / b)));
  const drawn = resamples(values, grid[4], draws, uniform);
  const Q = (size: number) => meanSquare(drawn, size, 5, (L, k) => logMoment(L, 2, k) - 2 * hillAt(L, k) ** 2);
  const pairs = grid.map((n1) => [Q(n1), Q(Math.floor(n1 ** 2 / n))]).filter(([one, two]) => two.k <= one.k);
  const merit = ([one, two]: (typeof pairs)[number]) => one.curve(one.k) ** 2 / two.curve(two.k);
  if (pairs.length === 0) return { k: NaN, curve: () => NaN };
  const [{ k: k1, size: n1, curve }, { k: k2 }] = pairs[minimiser(0, pairs.length - 1, (i) => merit(pairs[i]))];
  const ln = Math.log;
  const factor = (ln(k1) ** 2 / (2 * ln(n1) - ln(k1)) ** 2) ** ((ln(n1) - ln(k1)) / ln(n1));
  return { k: Math.round((k1 ** 2 / k2) * factor), curve };
}

/** Caeiro 2014, Algorithm 3, with five rounds at most. */
export function literalDoubleBootstrap(
  values: ArrayLike<number>,
  draws: number,
  uniform: Uniform,
  { rho, beta }: { rho: number; beta: number },
  c: 2 | 4,
) {
  const n = countPositive(values);
  const n1 = Math.floor(n ** 0.95);
  const E = (L: number[], k: number) =>
    hillAt(L, k) * (c === 2 ? 1 : 1 - (beta * ((L.length - 1) / k) ** rho) / (1 - rho));
  const T = (L: number[], k: number) => E(L, Math.floor(k / 2)) - E(L, k);
  for (let round = 1; round <= 5; round++) {
    const drawn = resamples(values, n1, draws, uniform);
    const [one, two] = [n1, Math.floor(n1 ** 2 / n) + 1].map((size) => meanSquare(drawn, size, 2, T));
    const k = Math.floor(((1 - 2 ** ((c * rho) / 2)) ** (2 / (1 - c * rho)) * one.k ** 2) / two.k) + 1;
    if (k < n) return { k, curve: one.curve };
  }
  return { k: NaN, curve: () => NaN };
}

/** Caeiro 2014, Algorithm 4, steps 2 and 3 at one k, by inverting eq. 5.6 at independent uniform numbers. */
export function literalSemiBootstrapError(
  values: ArrayLike<number>,
  k: number,
  scale: number,
  estimate: (L: number[], k: number) => number,
  draws: number,
  uniform: Uniform,
) {
  const X = orderStatistics(values);
  const n = X.length - 1;
  const xi = estimate(X.map(Math.log), k);
  const draw = () =>
    uniform() < k / n ? X[k + 1] + (scale / xi) * (uniform() ** -xi - 1) : X[k + 1 + Math.floor(uniform() * (n - k))];
  return average(
    1,
    draws,
    () => (estimate(orderStatistics(Array.from({ length: n }, draw)).map(Math.log), k) - xi) ** 2,
  );
}
