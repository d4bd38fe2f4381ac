import { interpolationMatrix } from "../../numeric/chebyshev.js";
import { clamp } from "../../numeric/summaries.js";
import { REACH, type Deviation } from "./deviation.js";
import { BATCH, LEAF, LEAVES, NODES, type Level } from "./levels.js";

// The algebra of the fast sum; tree.ts links its blocks.
//
// Within a block, C is its chord plus a small remainder: y at a term's k − 1, x at the K that the sum is for. A term is
//     a − y·g + s + x·q,    a = V_k − H_k,  g = w/m,  q = g − w/K,  m = K − k + 1,  w = 1/δ(k/K),
// where s is the term's b/δ computed from the two chords. When k's block lies well before K's, g, q and s are smooth
// in both k and K, so each block can be replaced by a few Chebyshev nodes. Measuring from the chords keeps every
// number as small as the terms themselves; sums of C² would cancel away all the digits that matter.

const ONE = 0;
const A = 1;
const Y = 2;
const AY = 3;
const YY = 4;
const MOMENTS = 5;

/** The k from start + 1 to end, with the chord of C across them. */
abstract class Block {
  // A field that starts as a number is kept as a plain number.
  readonly start: number = 0;
  readonly end: number = 0;
  readonly slope: number = NaN;
  private readonly base: number = NaN;

  constructor(
    readonly deviation: Deviation,
    readonly level: Level,
    readonly index: number,
  ) {
    const { cumulative } = deviation;
    this.start = index * level.size;
    this.end = Math.min(this.start + level.size, cumulative.length - 1);
    this.base = cumulative[this.start];
    this.slope = (cumulative[this.end] - this.base) / (this.end - this.start);
  }

  chord(at: number): number {
    return this.base + this.slope * (at - this.start);
  }
}

/** Thousands are made, which is slow for typed arrays. Unlike 0, −0 makes an array of floating-point numbers. */
function zeros(length: number): number[] {
  return new Array<number>(length).fill(-0);
}

const remainders = new Float64Array(BATCH);
const EACH_TERM = Float64Array.from({ length: LEAF }, (_, i) => i + 1);
const TO_WINDOW = interpolationMatrix(
  LEAVES.offsets,
  Float64Array.from({ length: LEAF + 2 * REACH }, (_, i) => i + 1 - REACH),
);

/** A block of terms, condensed to the sums of 1, a, y, ay and y² that each node stands for. */
export class SourceBlock extends Block {
  /** δ is not smooth at k = 0, so in the first leaf every term is a node. */
  readonly offsets = this.index === 0 ? EACH_TERM : this.level.offsets;
  readonly moments = zeros(MOMENTS * this.offsets.length);
  sumOfGapSquares = 0;

  condenseTerms(): this {
    const { start, end } = this;
    const { cumulative } = this.deviation;
    const gaps = this.deviation.gap.subarray(start + 1, end + 1);
    let gapSquares = 0;
    for (let i = 0; i < gaps.length; i++) {
      remainders[i] = cumulative[start + i] - this.chord(start + i);
      gapSquares += gaps[i] * gaps[i];
    }
    this.sumOfGapSquares = gapSquares;
    if (this.index > 0) for (let node = 0; node < NODES / 2; node++) this.shareOut(gaps, node);
    else gaps.forEach((a, i) => this.setMoments(i, 1, a, remainders[i], a * remainders[i], remainders[i] ** 2));
    return this;
  }

  /** The moments of a node and of its mirror image, which has the same shares in reverse. */
  private shareOut(gaps: Float64Array, node: number): void {
    const { shares, total } = this.level.sharesOf(node);
    let [a0, y0, ay0, yy0] = [0, 0, 0, 0];
    let [a1, y1, ay1, yy1] = [0, 0, 0, 0];
    for (let i = 0, mirror = shares.length - 1; mirror >= 0; i++, mirror--) {
      const a = gaps[i];
      const y = remainders[i];
      const shared0 = shares[i] * y;
      const shared1 = shares[mirror] * y;
      a0 += shares[i] * a;
      a1 += shares[mirror] * a;
      y0 += shared0;
      y1 += shared1;
      ay0 += shared0 * a;
      ay1 += shared1 * a;
      yy0 += shared0 * y;
      yy1 += shared1 * y;
    }
    this.setMoments(node, total, a0, y0, ay0, yy0);
    this.setMoments(NODES - 1 - node, total, a1, y1, ay1, yy1);
  }

  private setMoments(node: number, one: number, a: number, y: number, ay: number, yy: number): void {
    const { moments } = this;
    const at = MOMENTS * node;
    moments[at + ONE] = one;
    moments[at + A] = a;
    moments[at + Y] = y;
    moments[at + AY] = ay;
    moments[at + YY] = yy;
  }

  /** Adds one half of this block, moving its remainders over to this block's chord. */
  absorb(half: SourceBlock): this {
    const { moments } = this;
    const basis = this.level.toHalves[half.index % 2];
    this.sumOfGapSquares += half.sumOfGapSquares;
    for (let i = 0, from = 0; i < NODES; i++, from += MOMENTS) {
      const before = half.start + half.offsets[i] - 1;
      const shift = half.chord(before) - this.chord(before);
      const one = half.moments[from + ONE];
      const a = half.moments[from + A];
      const y = half.moments[from + Y] + shift * one;
      const ay = half.moments[from + AY] + shift * a;
      const yy = half.moments[from + YY] + shift * (half.moments[from + Y] + y);
      for (let j = 0, at = 0; j < NODES; j++, at += MOMENTS) {
        const share = basis[i * NODES + j];
        moments[at + ONE] += share * one;
        moments[at + A] += share * a;
        moments[at + Y] += share * y;
        moments[at + AY] += share * ay;
        moments[at + YY] += share * yy;
      }
    }
    return this;
  }
}

/** A block of K, with the sum of all distant terms at its nodes as a quadratic in x: constant + 2·linear·x + square·x². */
export class TargetBlock extends Block {
  readonly constant = zeros(NODES);
  readonly linear = zeros(NODES);
  readonly square = zeros(NODES);

  /** The terms from this k on, those of this block and the one before, are not among the distant ones. */
  get firstNear(): number {
    return Math.max(this.start - this.level.size, 0) + 1;
  }

  /** Starts from the sums of the enclosing block, moved over to this block's chord. */
  inherit(parent: TargetBlock): void {
    const basis = parent.level.toHalves[this.index % 2];
    for (let i = 0; i < NODES; i++) {
      let constant = 0;
      let linear = 0;
      let square = 0;
      for (let j = 0; j < NODES; j++) {
        const share = basis[i * NODES + j];
        constant += share * parent.constant[j];
        linear += share * parent.linear[j];
        square += share * parent.square[j];
      }
      const upper = this.start + this.level.offsets[i];
      const shift = this.chord(upper) - parent.chord(upper);
      this.constant[i] = constant + shift * (2 * linear + shift * square);
      this.linear[i] = linear + shift * square;
      this.square[i] = square;
    }
  }

  add(source: SourceBlock): void {
    const { deviation } = this;
    const { start, offsets, moments } = source;
    for (let i = 0; i < NODES; i++) {
      const upper = this.start + this.level.offsets[i];
      const total = this.chord(upper);
      const perUpper = 1 / upper;
      let constant = source.sumOfGapSquares;
      let linear = 0;
      let square = 0;
      for (let j = 0, at = 0; j < offsets.length; j++, at += MOMENTS) {
        const k = start + offsets[j];
        const w = deviation.weight(k, upper);
        const g = w / (upper - k + 1);
        const q = g - w * perUpper;
        const s = q * total - g * source.chord(k - 1);
        const one = moments[at + ONE];
        const rough = moments[at + A] - g * moments[at + Y];
        constant += g * (g * moments[at + YY] - 2 * moments[at + AY]) + s * (2 * rough + s * one);
        linear += q * (rough + s * one);
        square += q * q * one;
      }
      this.constant[i] += constant;
      this.linear[i] += linear;
      this.square[i] += square;
    }
  }

  /** Adds the distant terms to a leaf's sums at `row` and the next, of K = upper and the next. */
  addToTwo(sums: Float64Array, row: number, upper: number): void {
    const { constant, linear, square } = this;
    const { cumulative } = this.deviation;
    const last = cumulative.length - 1;
    // A sum that has no K is NaN already.
    const x0 = cumulative[clamp(upper, 0, last)] - this.chord(upper);
    const x1 = cumulative[clamp(upper + 1, 0, last)] - this.chord(upper + 1);
    let sum0 = 0;
    let sum1 = 0;
    for (let j = 0, at = row * NODES; j < NODES; j++, at++) {
      const c = constant[j];
      const l = 2 * linear[j];
      const s = square[j];
      sum0 += TO_WINDOW[at] * (c + x0 * (l + x0 * s));
      sum1 += TO_WINDOW[at + NODES] * (c + x1 * (l + x1 * s));
    }
    sums[row] += sum0;
    sums[row + 1] += sum1;
  }
}
