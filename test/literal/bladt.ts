import { average, minimiser, orderStatistics } from "./basics.js";

/** [NaN, T(1,k), …, T(k,k)] of Bladt 2020, eq. 11. */
export function literalTrajectory(L: number[], k: number): number[] {
  const T = [NaN];
  for (let b = 1, total = 0; b <= k; b++) T[b] = (total += L[b] - L[k + 1]) / b;
  for (let b = k, harmonic = 0; b >= 1; harmonic += 1 / b--) T[b] /= 1 + harmonic;
  return T;
}

export function literalTrimmedMoments(L: number[], k: number) {
  const T = literalTrajectory(L, k);
  const mean = average(1, k, (b) => T[b]);
  return { mean, variance: average(1, k, (b) => (T[b] - mean) ** 2) };
}

/** Bladt 2020, §5 (ii). `ratio` is c of eq. 24; the default is its value at ρ = −1. */
export function literalLthK(values: ArrayLike<number>, ratio = 2.6242105, kmin?: number): number {
  const L = orderStatistics(values).map(Math.log);
  const n = L.length - 1;
  return Math.round(minimiser(kmin ?? Math.floor(n / 5), n - 1, (k) => literalTrimmedMoments(L, k).variance) / ratio);
}

/** [R_2, …, R_{k−1}] of Bladt 2020, §4. */
export function literalRatios(L: number[], k: number): number[] {
  const T = literalTrajectory(L, k);
  return Array.from({ length: k - 2 }, (_, i) => T[i + 3] / T[i + 2]);
}

/** Steps 1 to 4 of §4: the pointwise empirical quantiles, widened until a share `level` of the paths leaves them. */
export function literalRatioBand(k: number, draws: number, level: number, uniform: () => number) {
  const paths = Array.from({ length: draws }, () => {
    const L = [NaN];
    for (let i = 1, gamma = 0; i <= k + 1; i++) L[i] = -Math.log((gamma -= Math.log(uniform())));
    return literalRatios(L, k);
  });
  const columns = paths[0].map((_, b) => Float64Array.from(paths, (path) => path[b]).sort());
  const band = (cut: number) => columns.map((column) => [column[cut], column[draws - 1 - cut]]);
  const leaving = (limits: number[][]) =>
    paths.filter((path) => path.some((ratio, b) => ratio < limits[b][0] || ratio > limits[b][1])).length / draws;
  let [low, high] = [0, Math.ceil((level * draws) / 2)];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (leaving(band(middle)) > level) high = middle;
    else low = middle;
  }
  return band(low);
}
