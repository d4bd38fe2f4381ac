import { clamp, runningSum } from "../numeric/summaries.js";
import { hillPath, logRatio, secondMoment } from "./log-moments.js";
import type { Sample } from "../sample/sample.js";

// Under ρ = −1 the scaled spacings rise along a line, Z_i ≈ γ + b·i/(k + 1), so Hill at k is too high by b/2.

/** b/2 by least squares on Z_1..Z_k, from Hill at k and Σ_{i≤k} i·Z_i. */
function linearBias(hill: number, weightedSum: number, k: number): number {
  return (6 * (weightedSum / k - (hill * (k + 1)) / 2)) / (k - 1);
}

/** The generalized jackknife M_2(k)/H_k − H_k, which is free of that bias (Schneider 2021, §3). */
export function jackknifeAt(sample: Sample, k: number): number {
  const hill = hillPath(sample)[k];
  return secondMoment(sample)(k) / hill - hill;
}

/** Hill's bias by least squares, as a function of k ≥ 2. */
export function leastSquaresBias(sample: Sample): (k: number) => number {
  const hill = hillPath(sample);
  const { positives } = sample;
  const weightedSum = sample.remember("rank-weighted spacing sums", () =>
    runningSum(hill.length - 1, (i) => i * (i * logRatio(positives[i - 1], positives[i]))),
  );
  return (k) => linearBias(hill[k], weightedSum(k), k);
}

/**
 * The least-squares bias of Hill over all the positive values, in standard errors. It is standard normal for an exact
 * Pareto sample, and positive where Hill's estimate rises with k.
 */
export function biasStatistic(sample: Sample): number {
  return sample.rememberFigure("bias statistic", () => {
    const [hill, last] = [hillPath(sample), sample.size - 1];
    if (last < 2) return 0;
    // Summing by parts, Σ_{i≤k} i·Z_i = k²·H_k − Σ_{j<k} j·H_j.
    let weightedSum = last * last * hill[last];
    for (let j = 1; j < last; j++) weightedSum -= j * hill[j];
    return (linearBias(hill[last], weightedSum, last) / hill[last]) * Math.sqrt(last / 3);
  });
}

const CONCLUSIVE = 3;

/** The evidence that Hill is biased, from −1 (surely too low) through 0 (none) to 1 (surely too high). */
export function biasEvidence(sample: Sample): number {
  return clamp(biasStatistic(sample) / CONCLUSIVE, -1, 1);
}
