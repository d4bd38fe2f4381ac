import { sum } from "./basics.js";

/** Eqs. 7, 15, 18, 22 and 24 to 27 of McElroy 2016, for the quantile function Q(u) = Q̄(1 − u) and index ξ. */
export function literalFixedB(upper: (u: number) => number, xi: number, b: number) {
  const STEPS = 8000;
  // b⁻¹∫₀ᵇ f(u) du by the midpoint rule, after u = b·v⁸.
  const mean = (f: (u: number) => number) =>
    sum(1, STEPS, (i) => 8 * ((i - 0.5) / STEPS) ** 7 * f(b * ((i - 0.5) / STEPS) ** 8)) / STEPS;
  const K = (u: number) => upper(u) * u ** xi;
  const q = (u: number) => (upper(u - 1e-6) - upper(u + 1e-6)) / 2e-6;
  const [K1, K2] = [1, 2].map((l) => mean((u) => Math.log(K(u) / K(b)) ** l));
  const Kl = mean((u) => Math.log(u / b) * Math.log(K(u) / K(b)));
  const [t1, t2, t3, t4] = [1, 2, 3, 4].map((l) => mean((u) => Math.log(upper(u) / upper(b)) ** l));
  const lambda = (b * q(b)) / upper(b);
  const [a1, a2] = [1 - (t1 * t2) / (t2 - t1 ** 2) ** 2, (0.5 * t1 ** 2) / (t2 - t1 ** 2) ** 2];
  const [D1, D2] = [upper(b) - upper(2 * b), upper(2 * b) - upper(4 * b)];
  const [q1, q2, q4] = [q(b), q(2 * b), q(4 * b)];
  return {
    hill: { bias: K1, variance: t2 - t1 ** 2 + (1 - b) * (lambda - t1) ** 2 },
    /** `printed` takes ν₂ = ⟨G²⟩ − G(b)² of eq. 13; otherwise ν₂ = ⟨(G − G(b))²⟩. */
    harmonic(beta: number, printed = false) {
      const G = (x: number) => upper(x) ** (1 - beta) / (beta - 1);
      const g = upper(b) ** -beta * q(b);
      const c = G(b) / mean(G);
      const v1 = mean(G) - G(b);
      const v2 = printed ? mean((x) => G(x) ** 2) - G(b) ** 2 : mean((x) => (G(x) - G(b)) ** 2);
      const variance = ((1 - b) * (b * g + c * v1) ** 2 + c ** 2 * (v2 - v1 ** 2)) / ((1 - beta) * mean(G)) ** 2;
      return { bias: (c - 1) / (beta - 1) - xi, variance };
    },
    pickands: {
      bias: Math.log2((K(b) - 2 ** -xi * K(2 * b)) / (K(2 * b) - 2 ** -xi * K(4 * b))),
      variance:
        (b / Math.LN2 ** 2) *
        (b * (1 - b) * (q1 / D1) ** 2 +
          2 * b * (1 - 2 * b) * (q2 / D1) ** 2 +
          2 * b * (1 - 2 * b) * (q2 / D2) ** 2 +
          4 * b * (1 - 4 * b) * (q4 / D2) ** 2 -
          (2 * b * (1 - 2 * b) * q1 * q2) / D1 ** 2 -
          (2 * b * (1 - 2 * b) * q1 * q2) / (D1 * D2) +
          (2 * b * (1 - 4 * b) * q1 * q4) / (D1 * D2) +
          (4 * b * (1 - 2 * b) * q2 ** 2) / (D1 * D2) -
          (4 * b * (1 - 4 * b) * q2 * q4) / (D1 * D2) -
          (4 * b * (1 - 4 * b) * q2 * q4) / D2 ** 2),
    },
    moment: {
      bias: K1 + (2 * K1 ** 2 - K2 + 2 * xi * (Kl + 2 * K1)) / (2 * (-(xi ** 2) + 2 * xi * (Kl + K1) + K1 ** 2 - K2)),
      variance:
        a1 ** 2 * (t2 - t1 ** 2) +
        2 * a1 * a2 * (t3 - t1 * t2) +
        a2 ** 2 * (t4 - t2 ** 2) +
        (1 - b) * (a1 * (lambda - t1) + a2 * (2 * lambda * t1 - t2)) ** 2,
    },
  };
}
