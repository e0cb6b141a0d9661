import fs from 'node:fs';
import path from 'node:path';
import type { Declared, Package } from '@exactkit/catalog';

/** The other names in the rows of a guide's tables that name an export. Every function must be in one. */
export function relatedNames({ slug }: Package, { name, isType }: Declared): string[] {
  const guide = fs.readFileSync(path.join(import.meta.dirname, '../pages/guide', `${slug}.md`), 'utf8');
  const rows = guide
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => Array.from(line.matchAll(/\[`(\w+)`\]/g), ([, linked]) => linked))
    .filter((row) => row.includes(name));
  if (rows.length === 0 && !isType) throw new Error(`No table in the guide to ${slug} links to ${name}`);
  return rows.flat().filter((other) => other !== name);
}
