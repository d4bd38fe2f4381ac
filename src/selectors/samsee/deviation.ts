import { hillPath, secondMomentPath } from "../../sample/log-moments.js";
import type { Sample } from "../../sample/sample.js";

/** The terms of AD(K) = (1/K) Σ_{k≤K} (V_k − H_k + b(k,K)/δ(k/K))², Schneider 2021, eq. 17 and §3.1. */
export class Deviation {
  /** V_k − H_k, with the de Vries estimator V_k taken as 0 where H_k is. */
  readonly gap: Float64Array;
  /** C_k = H_1 + … + H_k. */
  readonly cumulative: Float64Array;

  static of(sample: Sample, rho: number): Deviation {
    return sample.remember(`samsee deviation ${rho}`, () => new Deviation(sample, rho));
  }

  private constructor(
    sample: Sample,
    readonly rho: number,
  ) {
    const hill = hillPath(sample);
    const second = secondMomentPath(sample);
    const gap = (this.gap = new Float64Array(hill.length));
    const cumulative = (this.cumulative = new Float64Array(hill.length));
    for (let k = 1; k < hill.length; k++) {
      gap[k] = hill[k] > 0 ? second[k] / (2 * hill[k]) - hill[k] : 0;
      cumulative[k] = cumulative[k - 1] + hill[k];
    }
  }

  /** 1/δ(k/K) = pz/((1 + z)^p − 1), with p = −ρ and z = K/k − 1. It is 1 at ρ = −1. */
  weight(k: number, upper: number): number {
    const p = -this.rho;
    if (p === 1) return 1;
    const z = (upper - k) / k;
    if (z * (1 + p) > 1e-3) return (p * z) / Math.expm1(p * Math.log1p(z));
    return 1 / (1 + (((p - 1) * z) / 2) * (1 + (((p - 2) * z) / 3) * (1 + ((p - 3) * z) / 4)));
  }

  /** b(k,K)/δ(k/K), where b(k,K) = mean(H_k..H_K) − mean(H_1..H_K), eq. 14. */
  bias(k: number, upper: number): number {
    const total = this.cumulative[upper];
    return this.weight(k, upper) * ((total - this.cumulative[k - 1]) / (upper - k + 1) - total / upper);
  }

  /** The terms of K·AD(K) from k = first to K, added one by one. */
  sumOfSquares(first: number, upper: number): number {
    const { gap, cumulative } = this;
    let sum = 0;
    if (this.rho !== -1) {
      for (let k = first; k <= upper; k++) sum += (gap[k] + this.bias(k, upper)) ** 2;
      return sum;
    }
    // The default ρ gets a loop of its own: most of the selector's time is spent here.
    const total = cumulative[upper];
    const overall = total / upper;
    for (let k = first, length = upper - first + 1; k <= upper; k++, length--) {
      const term = gap[k] - overall + (total - cumulative[k - 1]) / length;
      sum += term * term;
    }
    return sum;
  }
}

/** How far the roughness at K looks to either side. */
export const REACH = 2;

/** Σ_{i=±1,±2} |AD(K) − AD(K+i)|/|i|, eq. 18, for the K at `centre` of consecutive values of AD. */
export function roughnessAt(deviations: ArrayLike<number>, centre: number): number {
  const here = deviations[centre];
  const near = Math.abs(here - deviations[centre - 1]) + Math.abs(here - deviations[centre + 1]);
  return near + (Math.abs(here - deviations[centre - 2]) + Math.abs(here - deviations[centre + 2])) / 2;
}
