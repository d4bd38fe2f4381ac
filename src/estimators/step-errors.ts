/** Ranks are taken in groups that grow by this share, so the cost is logarithmic in k. */
const GROUP_GROWTH = 0.03;

export interface StepErrors {
  /** About the true γ, so it includes the square of the small-sample bias. */
  readonly variance: number;
  /** The covariance with ln H_k. */
  readonly withLogHill: number;
}

/**
 * The errors to use in an interval round an estimate `gamma`. These estimates run low, and their variance climbs steeply
 * with γ, so it is also taken one standard error higher, and the larger is kept.
 */
export function stepErrors(gamma: number, k: number, weight: (j: number) => number): StepErrors {
  const here = linearErrors(gamma, k, weight);
  const variance = Math.max(here.variance, linearErrors(gamma + Math.sqrt(here.variance), k, weight).variance);
  return { variance, withLogHill: here.withLogHill * Math.sqrt(variance / here.variance) };
}

/**
 * The error at a finite k of an estimate Σ_{j≤k} weight(j)·ln(UH_j/UH_{j+1}). With e_i the independent unit errors of
 * the scaled spacings and g = min(γ, 0), to first order
 *     ln UH_j has the error γ Σ_{i>j} e_i/i + (1/j) Σ_{i≤j} (j/i)^g e_i,
 * whose second sum is the error of ln H_j. The limits in Beirlant 2005, Theorem 1, replace these sums by integrals.
 * Even in an ideal tail, ln UH_j also lies (γ + 1/(1 − 2g))/(2j) below the line on average.
 */
function linearErrors(gamma: number, k: number, weight: (j: number) => number): StepErrors {
  const g = Math.min(gamma, 0);
  const upTo = (j: number): number => (j >= 1 && j <= k ? weight(j) : 0);
  let [variance, bias, withLogHill, carried, previous] = [0, 0, 0, 0, k + 1];
  for (let last = k + 1; last >= 1;) {
    const size = last > k ? 1 : Math.ceil(GROUP_GROWTH * last);
    const centre = last - (size - 1) / 2;
    // The group's coefficient of ln UH, and the share of it at ranks j ≥ i for a typical i in the group.
    const coefficient = upTo(last) - upTo(last - size);
    const share = (size + 1) / (2 * size);
    carried *= (previous / centre) ** g;
    const effect = carried + (share * coefficient + gamma * (upTo(last) - share * coefficient)) / centre;
    variance += size * effect ** 2;
    if (last <= k) withLogHill += (size * effect * (k / centre) ** g) / k;
    bias -= (coefficient * (gamma + 1 / (1 - 2 * g))) / (2 * centre);
    carried += coefficient / centre;
    previous = centre;
    last -= size;
  }
  return { variance: variance + bias ** 2, withLogHill };
}
