import { emptyPath } from "../numeric/summaries.js";
import { dropPath, hillPath } from "./log-moments.js";
import type { Sample } from "../sample/sample.js";

// The lower-trimmed Hill statistic of Bladt 2020, eq. 11, with h the harmonic numbers:
//     T(b,k) = (mean(L_1..L_b) − L_{k+1}) / (1 + h_k − h_b),   b = 1..k.

interface Terms {
  harmonic: Float64Array;
  drop: Float64Array;
}

function terms(sample: Sample): Terms {
  return sample.remember("lower-trimmed terms", () => {
    const drop = dropPath(sample);
    const harmonic = new Float64Array(drop.length);
    for (let k = 1; k < drop.length; k++) harmonic[k] = harmonic[k - 1] + 1 / k;
    return { harmonic, drop };
  });
}

/** T(b,k), in constant time: mean(L_1..L_b) − L_{k+1} = H_b + L_{b+1} − L_{k+1}. */
export function lowerTrimmedHill(sample: Sample): (b: number, k: number) => number {
  const { harmonic, drop } = terms(sample);
  const hill = hillPath(sample);
  return (b, k) => (hill[b] + (drop[k] - drop[b])) / (1 + (harmonic[k] - harmonic[b]));
}

/** The mean T̄_k and the variance of T(b,k) over b, indexed by k. */
export interface LowerTrimmedMoments {
  mean: Float64Array;
  variance: Float64Array;
}

/** A block runs from 0.24 below its centre in h to 0.16 above, so each term of the series gains 0.7 digits. */
const BLOCK_RATIO = Math.exp(0.4);
const CENTRE_RATIO = Math.exp(-0.16);
const ORDER = 15;
/** Below this, T scatters far from its mean, so each k is a block of its own, which is exact. */
const SINGLE_BELOW = 32;

/**
 * Both moments for every k, or at least for those from `from` on, in linear time. The k are taken in blocks that grow
 * geometrically. About a block's centre c, with u = h_k − h_c and q_b = 1/(1 + h_c − h_b), the denominator expands as
 * Σ_j (−u)^j q_b^{j+1}, which separates k from b: the sums over b become running sums. T is measured from H_c, so the
 * variance does not cancel.
 */
export function lowerTrimmedMoments(sample: Sample, from = 1): LowerTrimmedMoments {
  const last = sample.size - 1;
  const moments = sample.remember("lower-trimmed moments", () => ({
    mean: emptyPath(last),
    variance: emptyPath(last),
    lastUnfilled: last,
  }));
  for (let end = moments.lastUnfilled; end >= Math.max(from, 1); end = moments.lastUnfilled) {
    const start = end < SINGLE_BELOW ? end : Math.ceil(end / BLOCK_RATIO);
    fillBlock(moments, terms(sample), hillPath(sample), start, end);
    moments.lastUnfilled = start - 1;
  }
  return moments;
}

function fillBlock(
  moments: LowerTrimmedMoments,
  { harmonic, drop }: Terms,
  hill: Float64Array,
  start: number,
  end: number,
): void {
  const centre = Math.max(Math.round(end * CENTRE_RATIO), start);
  const level = hill[centre];
  // T(b,k) − level = (α_b + λ_k)/(1 + h_k − h_b). Entry 3j + i of `sums` is Σ_b α_b^i·q_b^{j+1}.
  const sums = new Float64Array(3 * (ORDER + 1));
  // Two thirds of the terms lie before the block. Taking those in pairs halves the passes over `sums`.
  let k = 1;
  for (; k + 1 < start; k += 2) {
    const u0 = harmonic[k] - harmonic[centre];
    const u1 = harmonic[k + 1] - harmonic[centre];
    const alpha0 = hill[k] - level - (drop[k] - drop[centre] - level * u0);
    const alpha1 = hill[k + 1] - level - (drop[k + 1] - drop[centre] - level * u1);
    const q0 = 1 / (1 - u0);
    const q1 = 1 / (1 - u1);
    for (let at = 0, power0 = q0, power1 = q1; at < sums.length; at += 3, power0 *= q0, power1 *= q1) {
      sums[at] += power0 + power1;
      sums[at + 1] += power0 * alpha0 + power1 * alpha1;
      sums[at + 2] += power0 * alpha0 * alpha0 + power1 * alpha1 * alpha1;
    }
  }
  for (; k <= end; k++) {
    const u = harmonic[k] - harmonic[centre];
    const lambda = drop[k] - drop[centre] - level * u;
    const alpha = hill[k] - level - lambda;
    const q = 1 / (1 - u);
    let first = 0;
    let second = 0;
    // factor is (−u)^j, and slope is j·(−u)^{j−1}.
    for (let at = 0, power = q, factor = 1, slope = 0; at < sums.length; at += 3, power *= q) {
      const plain = (sums[at] += power);
      const once = (sums[at + 1] += power * alpha);
      const twice = (sums[at + 2] += power * alpha * alpha);
      const linear = once + lambda * plain;
      first += factor * linear;
      second += slope * (twice + lambda * (once + linear));
      slope = factor - u * slope;
      factor *= -u;
    }
    if (k < start) continue;
    moments.mean[k] = level + first / k;
    moments.variance[k] = Math.max(second / k - (first / k) ** 2, 0);
  }
}
