import { defineMethod, type Method, type MethodDefinition } from "../methods/method.js";
import { seededUniform, type Uniform } from "./random.js";

interface Law {
  /** The extreme value index of the upper tail. */
  readonly gamma: number;
  /** The second-order parameter; 0 for logarithmic convergence, −∞ for an exact Pareto tail. */
  readonly rho: number;
  /** The value exceeded with probability p. */
  upperQuantile(p: number): number;
  /** For laws that have a quicker way to draw than through the quantile. */
  draw?(uniform: Uniform): number;
}

/** A distribution with its parameters set. */
export interface Distribution extends Law {
  readonly name: string;
  readonly label: string;
}

interface DistributionDefinition<Values> extends MethodDefinition<Values> {
  law(options: Values): Law;
}

export function defineDistribution<Values = object>(definition: DistributionDefinition<Values>): Method<Distribution> {
  return defineMethod(definition, {}, (options, label) => ({
    name: definition.name,
    label,
    ...definition.law(options),
  }));
}

/** n independent draws, from a seed or from a stream that is under way. */
export function simulate(distribution: Distribution, n: number, source: number | Uniform = 1): Float64Array {
  const uniform = typeof source === "number" ? seededUniform(source) : source;
  const draws = new Float64Array(n);
  for (let i = 0; i < n; i++) draws[i] = distribution.draw?.(uniform) ?? distribution.upperQuantile(uniform());
  return draws;
}
