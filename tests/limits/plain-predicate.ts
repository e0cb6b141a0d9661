type Cell =
  { kind: 'sum'; value: number } | { kind: 'input'; value: number | string };

const isNumeric = (cell: { value: unknown }): cell is { value: number } =>
  typeof cell.value === 'number';

export const kindOf = (cell: Cell): 'sum' | null =>
  isNumeric(cell) ? cell.kind : null;
kindOf({ kind: 'input', value: 1 }); // => 'input'
