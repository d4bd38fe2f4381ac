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
