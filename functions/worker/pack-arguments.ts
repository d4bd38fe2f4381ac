import { transfer } from "comlink";
import { attempt, EviError } from "../../src/errors.js";
import { blankGrid, CellKind, classifyCell, fillRows, type Cells, type Grid } from "../../src/sample/grid.js";
import { asCells, isOneCell, type Parameter } from "../parameter.js";
import { flatten } from "./flat-table.js";
import { nextTask } from "./next-task.js";

/** A few milliseconds of packing, after which the page gets its turn. */
const CELLS_PER_TASK = 200_000;

/** Arguments in the form that crosses to the worker fastest: ranges become Grids, whose memory is handed over. */
export async function packArguments(
  parameters: readonly Parameter<unknown>[],
  args: readonly unknown[],
  signal?: AbortSignal,
): Promise<unknown[]> {
  const packed: unknown[] = [];
  const buffers: Transferable[] = [];
  for (const [index, { shape }] of parameters.entries()) {
    const arg = args[index];
    const grid = shape === "range" && Array.isArray(arg) && !isOneCell(arg) && (await packRange(asCells(arg), signal));
    if (grid) buffers.push(grid.kinds.buffer, grid.values.buffer);
    packed.push(grid || cloneable(arg));
  }
  return transfer(packed, buffers);
}

/** Undefined for ragged rows, which cross as they are and get their error from the worker. */
async function packRange(cells: Cells, signal?: AbortSignal): Promise<Grid | undefined> {
  const grid = blankGrid(cells.length, cells[0]?.length ?? 0);
  const step = Math.ceil(CELLS_PER_TASK / Math.max(grid.columns, 1));
  for (let row = 0; row < cells.length; row += step) {
    if (row > 0) await nextTask();
    signal?.throwIfAborted();
    if (cells[row].length !== grid.columns) return undefined;
    if (attempt(() => fillRows(grid, row, cells.slice(row, row + step))) instanceof EviError) return undefined;
  }
  return grid;
}

function cloneable(arg: unknown): unknown {
  if (!Array.isArray(arg)) return cloneableCell(arg);
  const { widths, cells } = flatten(asCells(arg));
  return { widths, cells: cells.map(cloneableCell) };
}

/** Cloning a CustomFunctions.Error would drop its code. */
function cloneableCell(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { kind, value } = classifyCell(cell);
  return kind === CellKind.error ? { type: "Error", basicValue: value } : (cell as { basicValue: unknown }).basicValue;
}
