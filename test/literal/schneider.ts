import { average, hillAt, logMoment, minimiser, orderStatistics, sum, tabulate } from "./basics.js";

/** Schneider 2021, eqs. 13 to 21. */
export function literalSamsee(values: ArrayLike<number>, rho = -1) {
  const L = orderStatistics(values).map(Math.log);
  const n = L.length - 1;
  const ties = L.filter((x) => x === L[1]).length;
  const H = tabulate(n - 1, (k) => hillAt(L, k));
  const V = tabulate(n - 1, (k) => (H[k] === 0 ? 0 : logMoment(L, 2, k) / (2 * H[k])));
  const C = [0, ...tabulate(n - 1, (k) => sum(1, k, (i) => H[i])).slice(1)];
  const b = (k: number, K: number) => (C[K] - C[k - 1]) / (K - k + 1) - C[K] / K;
  const delta = (c: number) => (c === 1 || rho === -1 ? 1 : (c ** rho - 1) / (-rho * (1 / c - 1)));
  const AD = tabulate(n - 1, (K) => average(1, K, (k) => (V[k] + b(k, K) / delta(k / K) - H[k]) ** 2));
  const roughness = (K: number) => [-2, -1, 1, 2].reduce((total, i) => total + Math.abs((AD[K] - AD[K + i]) / i), 0);
  const upper = minimiser(ties + 6, n - 4, roughness);
  const error = (k: number) =>
    (2 * V[upper] - H[upper]) ** 2 / k + (((1 - rho) * b(k, upper)) / (-rho * delta(k / upper))) ** 2;
  return { k: minimiser(Math.max(2, ties), upper - 1, error), upper, roughness, error };
}

/** Schneider 2021, §2: IHS for sign 1, IHS⁻ for sign −1. */
export function literalIhs(values: ArrayLike<number>, sign: 1 | -1): number {
  const L = orderStatistics(values).map(Math.log);
  return minimiser(2, L.length - 2, (k) => (4 - sign * k) / (2 * k * hillAt(L, k)));
}

/** The same curve, smoothed as the reference page defines it: bins 2% wide, then a local line in ln k. */
export function literalSmoothedIhs(values: ArrayLike<number>, sign: 1 | -1): number {
  const L = orderStatistics(values).map(Math.log);
  const n = L.length - 1;
  const bins: { k: number; y: number; width: number }[] = [];
  for (let first = Math.max(2, L.filter((x) => x === L[1]).length), next; first < n; first = next) {
    next = Math.min(Math.max(Math.round(1.02 * first), first + 1), n);
    const y = average(first, next - 1, (k) => (4 - sign * k) / (2 * k * hillAt(L, k)));
    bins.push({ k: Math.floor((first + next - 1) / 2), y, width: Math.log(next / first) });
  }
  const smoothed = (at: number) => {
    const x = bins.map(({ k }) => Math.log(k / bins[at].k));
    const w = bins.map(({ width }, i) => width * Math.max(1 - (x[i] / Math.log(n ** 0.2)) ** 2, 0) ** 2);
    const expected = (f: (i: number) => number) =>
      sum(0, bins.length - 1, (i) => w[i] * f(i)) / sum(0, bins.length - 1, (i) => w[i]);
    const [meanX, meanY] = [expected((i) => x[i]), expected((i) => bins[i].y)];
    return meanY - (meanX * expected((i) => (x[i] - meanX) * bins[i].y)) / expected((i) => (x[i] - meanX) ** 2);
  };
  return bins[minimiser(0, bins.length - 1, smoothed)].k;
}
