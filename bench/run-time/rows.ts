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
