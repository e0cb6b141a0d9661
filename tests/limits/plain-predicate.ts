import { isNumber, shape } from '@exactkit/guards';

type Cell =
  { kind: 'sum'; value: number } | { kind: 'input'; value: number | string };
const isNumeric = shape({ value: isNumber });

const kindOf = (cell: Cell): 'sum' | null =>
  isNumeric(cell) ? cell.kind : null;
kindOf({ kind: 'input', value: 1 }); // => 'input'
