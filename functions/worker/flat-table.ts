/** Rows laid end to end. A million one-cell rows are far slower to clone than their cells in one array. */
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
  const rows = new Array<Cell[]>(widths.length);
  for (let row = 0, end = 0; row < rows.length; row++) rows[row] = cells.slice(end, (end += widths[row]));
  return rows;
}
