import fs from 'node:fs';
import path from 'node:path';
import { exportsOf, parseComment, type Package } from '../../internal/catalog/src/index.js';

/** Where a package's API report is built, and where it is committed. */
export function reportsOf({ folder, slug }: Package): { built: string; committed: string } {
  return {
    built: path.join(folder, 'temp', `${slug}.api.md`),
    committed: path.join(folder, 'etc', `${slug}.api.md`),
  };
}

/** What is wrong with the public API of a built package, a line for each fault. */
export function apiFaults(of: Package): string[] {
  const { built, committed } = reportsOf(of);
  const read = (file: string): string =>
    fs.existsSync(file) ? fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
  const faults = exportsOf(of).flatMap(({ name, declarations }) => {
    const comments = declarations.map(({ docComment }) => parseComment(docComment));
    if (comments.some(({ summary }) => !summary))
      return `${of.name}: ${name} needs a doc comment, on each overload.`;
    return comments.some(({ examples }) => examples.length === 0)
      ? `${of.name}: the doc comment of ${name} needs an @example, on each overload.`
      : [];
  });
  if (read(built) !== read(committed)) {
    faults.push(
      `${of.name}: the public API differs from etc/${path.basename(committed)}. If that is meant, run "pnpm run api:update" and add a changeset.`,
    );
  }
  return faults;
}
