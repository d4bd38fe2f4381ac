import { average, hillAt, minimiser, orderStatistics, sum, tabulate } from "./basics.js";

/** The logarithms, the scaled spacings and the Hill path of the positive values, each indexed from 1. */
function basics(values: ArrayLike<number>) {
  const X = orderStatistics(values);
  const L = X.map(Math.log);
  const n = L.length - 1;
  return { X, n, Z: tabulate(n - 1, (i) => i * (L[i] - L[i + 1])), H: tabulate(n - 1, (k) => hillAt(L, k)) };
}

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** Caeiro 2014, eqs. 4.1 and 4.2 and Algorithm 2. k is NaN if Q ends below the critical value. */
export function literalGuillouHall(values: ArrayLike<number>, crit = 1.25) {
  const { n, Z, H } = basics(values);
  const T = tabulate(n - 1, (k) =>
    H[k] === 0 ? 0 : (Math.sqrt(3 / k ** 3) * sum(1, k, (i) => (k - 2 * i + 1) * Z[i])) / H[k],
  );
  const ks = range(1, n).filter((k) => k + Math.floor(k / 2) < n);
  const Q = tabulate(ks.length, (k) =>
    Math.sqrt(average(k - Math.floor(k / 2), k + Math.floor(k / 2), (j) => T[j] ** 2)),
  );
  return { k: ks.find((k) => Q.slice(k).every((q) => q >= crit)) ?? NaN, curve: (k: number) => Q[k] };
}

/** Goegebeur, Beirlant and de Wet 2008, at ρ = −1. */
export function literalGoegebeur(values: ArrayLike<number>, kernel: "lewis" | "jackson") {
  const { n, Z, H } = basics(values);
  const rho = -1;
  const K = (u: number) => (kernel === "lewis" ? u - 1 / 2 : -1 - Math.log(u));
  const a = (kernel === "lewis" ? 2 * (2 - rho) : 1 - rho) / Math.abs(rho);
  const curve = (k: number) => 1 / k + ((a * average(1, k, (j) => K(j / (k + 1)) * Z[j])) / H[k]) ** 2;
  return { k: minimiser(10, n - 1, curve), curve };
}

/** Reiss and Thomas 2007, on the estimates that are not 0. */
export function literalReissThomas(values: ArrayLike<number>, beta = 0, kmin = 5) {
  const { n, H } = basics(values);
  const first = H.findIndex((h) => h > 0);
  const curve = (k: number) => {
    const sorted = H.slice(first, k + 1).sort((a, b) => a - b);
    const median = (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
    return average(first, k, (i) => i ** beta * Math.abs(H[i] - median));
  };
  return { k: minimiser(first - 1 + kmin, n - 1, curve), curve };
}

/** Drees and Kaufmann 1998, with p = −ρ given or estimated. */
export function literalDreesKaufmann(values: ArrayLike<number>, rho: number | "estimate" = -1) {
  const { n, H } = basics(values);
  const F = tabulate(n - 1, (k) => Math.max(0, ...range(2, k).map((i) => Math.sqrt(i) * Math.abs(H[i] - H[k]))));
  const stop = (r: number) => F.findIndex((f) => f > r);
  const pilot = H[Math.floor(2 * Math.sqrt(n))];
  let r = 2.5 * pilot * n ** 0.25;
  while (stop(r) < 0 || stop(r ** 0.7) < 0) r *= 0.9;
  const [k1, k2] = [stop(r), stop(r ** 0.7)];
  const p = rho === "estimate" ? Math.log(F[Math.floor(0.6 * k2)] / F[k2]) / Math.log(0.6) - 1 / 2 : -rho;
  const k = (2 * p + 1) ** (-1 / p) * (2 * p * pilot ** 2) ** (1 / (2 * p + 1)) * (k2 / k1 ** 0.7) ** (1 / 0.3);
  return { k: p > 0 && p < Infinity ? Math.floor(k) : NaN, curve: (at: number) => F[at] };
}

/** Hall and Welsh 1985. */
export function literalHallWelsh(values: ArrayLike<number>) {
  const { n, H } = basics(values);
  const a = (k: number) => 1 / H[k];
  const [s, t1, t2] = [Math.floor(Math.sqrt(n)), Math.floor(n ** 0.9), Math.floor(n ** 0.95)];
  const p = Math.abs(Math.log(Math.abs((a(t1) - a(s)) / (a(t2) - a(s)))) / Math.log(t1 / t2));
  const c = ((n / t1) ** p * (a(t1) - a(s))) / a(s);
  return {
    k: Math.floor((n ** (2 * p) / (2 * p * c ** 2)) ** (1 / (2 * p + 1))),
    curve: (k: number) => 1 / k + c ** 2 * (k / n) ** (2 * p),
  };
}

/** Caeiro 2014, eq. 2.10, and the asymptotic mean squared error over γ² that it minimises. */
export function literalHall(values: ArrayLike<number>, { rho, beta }: { rho: number; beta: number }) {
  const { n } = basics(values);
  return {
    k: Math.floor((((1 - rho) ** 2 * n ** (-2 * rho)) / (-2 * rho * beta ** 2)) ** (1 / (1 - 2 * rho))),
    curve: (k: number) => 1 / k + (beta ** 2 * (n / k) ** (2 * rho)) / (1 - rho) ** 2,
  };
}

/** Clauset, Shalizi and Newman 2009, eq. 3.9, with the two-sided distance. */
export function literalClauset(values: ArrayLike<number>) {
  const X = orderStatistics(values);
  const curve = (k: number) => {
    const [m, u] = [k + 1, X[k + 1]];
    if (u === X[1] || X[m + 1] === u) return NaN;
    const a = m / sum(1, m, (i) => Math.log(X[i] / u));
    const S = (i: number) => (X[i] / u) ** -a;
    return Math.max(...range(1, m).map((i) => Math.max(Math.abs(S(i) - i / m), Math.abs(S(i) - (i - 1) / m))));
  };
  return { k: minimiser(1, X.length - 2, curve), curve };
}
