interface Common {
  id: string;
  group: string;
  size: number;
  shown?: boolean;
  tags: string[];
  at: { x: number; y: number };
}

export type Row = (Common & { kind: 'dot' }) | (Common & { kind: 'bar' }) | (Common & { kind: 'box' });

/** `count` rows with distinct ids, in about √count groups. They go through JSON, as most real rows have. */
export function makeRows(count: number): Row[] {
  const groups = Math.round(Math.sqrt(count));
  const rows = Array.from({ length: count }, (_, index) => ({
    id: `id-${index}`,
    group: `group-${(index * 7919) % groups}`,
    kind: ['dot', 'bar', 'box'][index % 3],
    size: index % 100,
    shown: index % 2 === 0,
    tags: ['a', 'b'],
    at: { x: index, y: 1 },
  }));
  return JSON.parse(JSON.stringify(rows)) as Row[];
}

/** The work that is timed. Its result is kept, so that the engine cannot skip it. */
export type Work = (rows: Row[]) => unknown;

/** A call of ours, and the code that it replaces. */
export type Pair = [ours: Work, byHand: Work];

export const summing =
  (measure: (row: Row) => number | boolean): Work =>
  (rows) => {
    let sum = 0;
    for (const row of rows) sum += Number(measure(row));
    return sum;
  };

/** A pair that does something once for each row. */
export const perRow = (ours: (row: Row) => number | boolean, byHand: typeof ours): Pair => [
  summing(ours),
  summing(byHand),
];

/** A pair that works on an input made from the rows. A process has one list of rows, so that is made once. */
export function onInput<Input>(
  make: (rows: Row[]) => Input,
  ours: (input: Input) => unknown,
  byHand: typeof ours,
): Pair {
  let input: Input | undefined;
  return [(rows) => ours((input ??= make(rows))), (rows) => byHand((input ??= make(rows)))];
}

export function fail(): never {
  throw new TypeError('The check failed');
}
