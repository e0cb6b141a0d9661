/** A Markdown table whose first `labels` columns are text, and the rest figures. */
export function table(head: string[], rows: (string | number)[][], labels = 1): string {
  const cells = [head, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'number' ? cell.toLocaleString('en') : cell)),
  );
  const widths = head.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => (column < labels ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < labels ? '-' : ':'));
  return [cells[0], rule, ...cells.slice(1)].map(line).join('\n');
}
