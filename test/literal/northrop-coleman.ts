import { solve, sum } from "./basics.js";

/** Simpson's rule. */
function integral(from: number, to: number, f: (t: number) => number, steps: number): number {
  const h = (to - from) / steps;
  return (h / 3) * sum(0, steps, (i) => (i === 0 || i === steps ? 1 : i % 2 === 1 ? 4 : 2) * f(from + i * h));
}

/**
 * UᵀI⁻¹U of Northrop and Coleman 2014 for ascending thresholds u, by numerical integration. The alternative is
 * 1/hazard = σ + Σ_j ξ_j·ℓ_j(y), with ℓ_j the part of the excess y that lies between u_j and u_{j+1}.
 */
export function literalScoreStatistic(values: number[], u: number[], xi: number, sigma: number): number {
  const y = values.filter((x) => x > u[0]).map((x) => x - u[0]);
  const v = [...u.map((threshold) => threshold - u[0]), Infinity];
  const s = (t: number) => sigma + xi * t;
  const g = [() => 1, ...u.map((_, j) => (t: number) => Math.min(Math.max(t - v[j], 0), v[j + 1] - v[j]))];
  // Integrals run over the depth d = −ln P(Y > y), piece by piece: dy = s·dd, and Y has the density e^{−d} there.
  const depth = (t: number) => Math.log(1 + (xi * t) / sigma) / xi;
  const excess = (d: number) => (sigma / xi) * Math.expm1(xi * d);
  const knots = [...v.slice(0, -1).map(depth), Infinity];
  const upTo = (end: number, f: (d: number) => number, steps: (j: number) => number) =>
    sum(0, u.length - 1, (j) => (knots[j] < end ? integral(knots[j], Math.min(knots[j + 1], end), f, steps(j)) : 0));
  const h = g.map((gj) => (d: number) => gj(excess(d)) / (sigma * Math.exp(xi * d)));
  const fineAtTheEnd = (steps: number) => (j: number) => (j === u.length - 1 ? steps : 8);
  const U = g.map((gj, j) =>
    sum(0, y.length - 1, (i) => upTo(depth(y[i]), h[j], fineAtTheEnd(40)) - gj(y[i]) / s(y[i])),
  );
  const far = 30 / Math.min(1, 1 + 2 * xi);
  const I = h.map((hi) => h.map((hj) => y.length * upTo(far, (d) => hi(d) * hj(d) * Math.exp(-d), fineAtTheEnd(1000))));
  return solve(I, U).reduce((total, x, j) => total + x * U[j], 0);
}
