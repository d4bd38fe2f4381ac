import FlatQueue from "flatqueue";
import type { TargetBlock } from "./blocks.js";
import { REACH, roughnessAt, type Deviation } from "./deviation.js";
import { LEAF } from "./levels.js";
import { roughnessFloor } from "./roughness-floor.js";
import { Tree } from "./tree.js";

/** In a smaller sample the floors rule out too little to repay their cost. */
const FLOORS_FROM = 30_000;

/**
 * Gets the roughness at consecutive K from `lowest` on, in an array that is then used again. It returns a ceiling:
 * later values that exceed it may come as NaN, or not at all.
 */
type RoughnessListener = (lowest: number, roughness: Float64Array) => number;

/**
 * Passes on the roughness of AD, by branch and bound: the block with the lowest floor is split first, until every floor
 * is above the ceiling. The roughness is NaN at the ends and beyond them.
 */
export function scanRoughness(deviation: Deviation, accept: RoughnessListener): void {
  const tree = new Tree(deviation);
  const floorOf = roughnessFloor(deviation);
  const last = tree.root.end;
  const blocks: TargetBlock[] = [];
  const waiting = new FlatQueue(Math.ceil(last / LEAF));
  const enqueue = (block: TargetBlock): void => {
    const floor = last < FLOORS_FROM ? 0 : floorOf(block);
    // Blocks without a floor go first, in rising order.
    waiting.push(blocks.push(block) - 1, floor > 0 ? floor : block.start - last);
  };
  enqueue(tree.root);
  for (let ceiling = Infinity; waiting.length > 0 && waiting.values[0] <= ceiling;) {
    const block = blocks[waiting.pop() as number];
    if (block.level.below) tree.halvesOf(block).forEach(enqueue);
    else ceiling = accept(block.start + 1, leafRoughness(block, ceiling));
  }
}

/** A leaf also evaluates its neighbours' nearest K, so that no difference straddles two interpolations. */
const deviations = new Float64Array(LEAF + 2 * REACH);
const roughness = new Float64Array(LEAF);

/** It takes every other pair of K first, and the pairs between them only where the roughness may be under the ceiling. */
function leafRoughness(leaf: TargetBlock, ceiling: number): Float64Array {
  // A step of AD from K to K + 1 makes the roughness from K − 1 to K + 2 at least half that step.
  const isSteep = (row: number): boolean => Math.abs(deviations[row + 1] - deviations[row]) / 2 > ceiling;
  deviations.fill(NaN);
  for (let row = 2; row < deviations.length; row += 4) evaluatePair(leaf, row);
  for (let row = 0; row < deviations.length; row += 4) {
    if (!(isSteep(row + 2) && (row === 0 || isSteep(row - 2)))) evaluatePair(leaf, row);
  }
  for (let i = 0; i < LEAF; i++) roughness[i] = roughnessAt(deviations, i + REACH);
  return roughness;
}

/** AD at a row of the window and at the next: the nearest terms one by one, then the distant ones. */
function evaluatePair(leaf: TargetBlock, row: number): void {
  const upper = leaf.start + 1 - REACH + row;
  leaf.deviation.fillTwoSums(deviations, row, leaf.firstNear, upper);
  leaf.addToTwo(deviations, row, upper);
  deviations[row] /= upper;
  deviations[row + 1] /= upper + 1;
}
