import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Draws from the open interval (0, 1). */
export type Uniform = () => number;

const WARM_UP = 16;

/** A seeded stream. Workbooks store seeds, so the numbers of a given seed never change. */
export function seededUniform(seed: number): Uniform {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start from nearly the same state; a few steps set them apart.
  for (let step = 0; step < WARM_UP; step++) generator.next();
  return () => ((generator.next() >>> 6) * 2 ** 26 + (generator.next() >>> 6) + 0.5) / 2 ** 52;
}
