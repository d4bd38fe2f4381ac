import { Bounds } from "./bounds.js";

/** The Chebyshev points of [−halfWidth, halfWidth]. */
export function chebyshevNodes(count: number, halfWidth: number): Float64Array {
  return Float64Array.from({ length: count }, (_, j) => -halfWidth * Math.cos((Math.PI * (j + 0.5)) / count));
}

/** Row i holds the weights that interpolate values at the nodes to points[i] (the Lagrange basis). */
export function interpolationMatrix(nodes: Float64Array, points: ArrayLike<number>): Float64Array {
  const matrix = new Float64Array(points.length * nodes.length).fill(1);
  for (let i = 0; i < points.length; i++) {
    for (let j = 0; j < nodes.length; j++) {
      for (let other = 0; other < nodes.length; other++) {
        if (other !== j) matrix[i * nodes.length + j] *= (points[i] - nodes[other]) / (nodes[j] - nodes[other]);
      }
    }
  }
  return matrix;
}

/** Bounds on a polynomial and on its derivative, all across an interval. */
export interface PolynomialBounds {
  readonly value: Bounds;
  readonly slope: Bounds;
}

/**
 * Bounds polynomials that are given by their values at `count` Chebyshev points of [−halfWidth, halfWidth]. Each is
 * written as Σ c_m·T_m, where |T_m| ≤ 1 and |T_m′| ≤ m² (Markov's inequality).
 */
export function polynomialBounder(count: number): (values: ArrayLike<number>, halfWidth: number) => PolynomialBounds {
  const angles = chebyshevNodes(count, 1).map(Math.acos);
  const transform = Float64Array.from({ length: count * count }, (_, at) => {
    const m = Math.floor(at / count);
    return ((m === 0 ? 1 : 2) / count) * Math.cos(m * angles[at % count]);
  });
  const coefficient = (values: ArrayLike<number>, m: number): number => {
    let sum = 0;
    for (let j = 0, at = m * count; j < values.length; j++, at++) sum += transform[at] * values[j];
    return sum;
  };
  return (values, halfWidth) => {
    const tilt = coefficient(values, 1);
    let valueRadius = Math.abs(tilt);
    let slopeRadius = 0;
    for (let m = 2; m < count; m++) {
      const size = Math.abs(coefficient(values, m));
      valueRadius += size;
      slopeRadius += m * m * size;
    }
    return {
      value: Bounds.around(coefficient(values, 0), valueRadius),
      slope: Bounds.around(tilt / halfWidth, slopeRadius / halfWidth),
    };
  };
}
