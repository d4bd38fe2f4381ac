import { chebyshevNodes, interpolationMatrix } from "../../numeric/chebyshev.js";
import { REACH } from "./deviation.js";

// The k are split into a binary tree of blocks. Block `index` of a level holds the k from index·size + 1 on.

/** Nodes per block. Each one more divides the error by about five. */
export const NODES = 12;
export const LEAF = 64;
export const BATCH = 16 * LEAF;
const FIRST_WHOLE_BATCH = 32;

interface NodeShares {
  readonly shares: Float64Array;
  readonly total: number;
}

/** What the blocks of one size share. Their nodes also span the K that the roughness reaches on either side. */
export class Level {
  readonly size: number;
  readonly halfWidth: number;
  /** The nodes' distances from the start of a block. */
  readonly offsets: Float64Array;
  /** Interpolates from a block's nodes to the nodes of its first and second half. */
  readonly toHalves: readonly Float64Array[];
  private larger?: Level;
  private nodeShares?: NodeShares[];

  constructor(readonly below?: Level) {
    const size = (this.size = below ? 2 * below.size : LEAF);
    this.halfWidth = size / 2 + REACH;
    this.offsets = chebyshevNodes(NODES, this.halfWidth).map((node) => node + (size + 1) / 2);
    const halves = below ? [0, below.size].map((start) => below.offsets.map((offset) => start + offset)) : [];
    this.toHalves = halves.map((half) => interpolationMatrix(this.offsets, half));
  }

  get above(): Level {
    return (this.larger ??= new Level(this));
  }

  /**
   * The level from whose two blocks a block is summed up, or none if it is summed up from its terms: a leaf, or a late
   * batch, whose leaves are seldom needed.
   */
  partsOf(index: number): Level | undefined {
    return this.size === BATCH && index >= FIRST_WHOLE_BATCH ? undefined : this.below;
  }

  /** The share that a node takes of each k in the block, and their total. */
  sharesOf(node: number): NodeShares {
    return (this.nodeShares ??= this.shareOut())[node];
  }

  private shareOut(): NodeShares[] {
    const eachK = Float64Array.from({ length: this.size }, (_, i) => i + 1);
    const basis = interpolationMatrix(this.offsets, eachK);
    return Array.from({ length: NODES }, (_, node) => {
      const shares = eachK.map((_, i) => basis[i * NODES + node]);
      return { shares, total: shares.reduce((sum, share) => sum + share) };
    });
  }
}

export const LEAVES = new Level();

/** Makes each block's `T` when it is first asked for. */
export function onceEach<T>(make: (level: Level, index: number) => T): (level: Level, index: number) => T {
  const made = new Map<number, T>();
  return (level, index) => {
    // No two blocks have the same middle.
    const middle = (index + 0.5) * level.size;
    let value = made.get(middle);
    if (!value) made.set(middle, (value = make(level, index)));
    return value;
  };
}
