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
