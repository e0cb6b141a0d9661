import fs from 'node:fs';
import path from 'node:path';

export interface Group {
  title: string;
  bars: { name: string; value: number }[];
}

/** VitePress fills this in with what `load` returns. */
export declare const data: Group[];

export default {
  /** The reducers at 1,000 items, from the table that the page prints. */
  load(): Group[] {
    const results = fs.readFileSync(path.join(import.meta.dirname, '../../../../bench/results.md'), 'utf8');
    const [head, , ...rows] = results
      .split('### ')
      .filter((section) => section.startsWith('Reducers\n'))
      .flatMap((section) => section.match(/^\|.*/gm) ?? [])
      .map((line) =>
        line
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
    return rows
      .filter(([, size]) => size === '1,000')
      .map((row) => ({
        title: row[0],
        bars: row.slice(2, -1).map((value, index) => ({ name: head[index + 2], value: Number(value) })),
      }));
  },
};
