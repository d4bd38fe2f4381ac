/** Rows laid end to end. A million one-cell rows take ten times as long to clone as their cells in one array. */
export interface FlatTable<Cell> {
  readonly widths: Uint32Array;
  readonly cells: Cell[];
}

export function isFlatTable(value: unknown): value is FlatTable<unknown> {
  return (value as FlatTable<unknown> | null | undefined)?.widths instanceof Uint32Array;
}

export function flatten<Cell>(rows: readonly (readonly Cell[])[]): FlatTable<Cell> {
  const widths = new Uint32Array(rows.length);
  const cells: Cell[] = [];
  rows.forEach((row, index) => {
    widths[index] = row.length;
    for (const cell of row) cells.push(cell);
  });
  return { widths, cells };
}

export function unflatten<Cell>({ widths, cells }: FlatTable<Cell>): Cell[][] {
  let end = 0;
  return Array.from(widths, (width) => cells.slice(end, (end += width)));
}
