import type { Estimator } from "../../estimators/estimator.js";
import { generalizedHillVariance } from "../../estimators/genhill.js";
import { momentVariance } from "../../estimators/moment.js";

/** v/c² for an estimator whose mean squared error is v/k + (c·b)², with b the bias term of the regression. */
type ErrorRatio = (gamma: number, rho: number) => number;

const hill: ErrorRatio = (gamma, rho) => (gamma * (1 - rho)) ** 2;

// The rest are Beirlant 2005, Appendix D.

const genhill: ErrorRatio = (gamma, rho) => generalizedHillVariance(gamma) * (1 - rho) ** 2;

const genzipf: ErrorRatio = (gamma, rho) =>
  2 * (1 - rho) ** 4 * (gamma >= 0 ? 1 + gamma + gamma ** 2 : ((1 + gamma) ** 2 - 2 * gamma ** 3) / (1 - 2 * gamma));

const moment: ErrorRatio = (gamma, rho) => {
  if (gamma >= 0) return genhill(gamma, rho);
  return momentVariance(gamma) * ((gamma < rho ? 1 - 2 * gamma - rho : rho * (1 - gamma)) / (1 - 2 * gamma)) ** 2;
};

/** The paper states this one in A·a₂; its definition of b (§2) converts it. It holds for γ > −1/2. */
const gpd: ErrorRatio = (estimate, rho) => {
  const gamma = Math.max(estimate, -1 / 2);
  const conversion =
    gamma >= 0 ? (rho + gamma * (1 - rho)) / (gamma + rho) : ((1 - gamma) * (1 - rho)) / (1 - gamma - rho);
  return ((1 - rho + gamma) * conversion) ** 2;
};

/** Pickands has about three times generalized Hill's variance and four times its bias, so it takes half its k. */
const pickands: ErrorRatio = (gamma, rho) => genhill(gamma, rho) / 2 ** (1 - 2 * rho);

/** erm has no bias of this order to balance, and takes the largest k of the four. */
const ANY_GAMMA: Record<string, ErrorRatio | undefined> = { genzipf, erm: genzipf, moment, gpd, pickands };

export function errorRatioOf({ domain, name }: Estimator): ErrorRatio {
  return domain === "heavy" ? hill : (ANY_GAMMA[name] ?? genhill);
}
