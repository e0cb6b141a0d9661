import fs from 'node:fs';
import path from 'node:path';
import { root } from '@exactkit/processes';

/** A table of the entries of the limits page: each one's heading, the functions that its sample imports, and its cause. */
export function limitTable(page: string): string {
  const rows = page
    .split('\n### ')
    .slice(1)
    .map((entry) => {
      const [title] = entry.split('\n');
      const name = /generated: tests\/limits\/(.+)\.ts/.exec(entry)?.[1];
      const cause = /_This (?:is|comes from) (.+?)\._/.exec(entry)?.[1];
      if (!name || !cause) throw new Error(`The limit "${title}" needs a sample and a cause`);
      const sample = fs.readFileSync(path.join(root, `tests/limits/${name}.ts`), 'utf8');
      const imported = Array.from(sample.matchAll(/import \{ (.+) \} from '@exactkit/g), ([, names]) =>
        names.split(', '),
      );
      const functions = imported.flat().filter((each) => !each.startsWith('type '));
      const cells = [
        `[${title}](#${name})`,
        functions.map((each) => `\`${each}\``).join(', '),
        cause.replace(/^./, (first) => first.toUpperCase()),
      ];
      return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
    });
  return ['<!-- prettier-ignore -->', '| Limit | Shown with | Cause |', '| - | - | - |', ...rows].join('\n');
}
