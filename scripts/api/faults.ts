import fs from 'node:fs';
import path from 'node:path';
import {
  exportsOf,
  isPhantomParameter,
  parseComment,
  type Declaration,
  type Package,
} from '../../internal/catalog/src/index.js';

/** Where a package's API report is built, and where it is committed. */
export function reportsOf({ folder, slug }: Package): { built: string; committed: string } {
  return {
    built: path.join(folder, 'temp', `${slug}.api.md`),
    committed: path.join(folder, 'etc', `${slug}.api.md`),
  };
}

/** The first thing that the doc comment of one declaration lacks. */
function lackOf({ kind, docComment, parameters = [] }: Declaration, name: string): string | undefined {
  const { summary, examples, params, returns } = parseComment(docComment);
  if (!summary) return 'a doc comment';
  if (examples.length === 0) return 'an @example';
  // A guard that is exported as a constant has its one parameter in its type.
  const isGuard = kind === 'Variable' && /^is[A-Z]/.test(name);
  const names = isGuard ? ['value'] : parameters.map(({ parameterName }) => parameterName);
  const unexplained = names.find((each) => !isPhantomParameter(each) && !params.has(each));
  if (unexplained) return `@param ${unexplained}`;
  return (kind === 'Function' || isGuard) && !returns ? '@returns' : undefined;
}

/** What is wrong with the public API of a built package, a line for each fault. */
export function apiFaults(of: Package): string[] {
  const { built, committed } = reportsOf(of);
  const read = (file: string): string =>
    fs.existsSync(file) ? fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
  const faults = exportsOf(of).flatMap(({ name, declarations }) => {
    const lack = declarations.map((each) => lackOf(each, name)).find((each) => each !== undefined);
    return lack ? `${of.name}: ${name} needs ${lack}, on each overload.` : [];
  });
  if (read(built) !== read(committed)) {
    faults.push(
      `${of.name}: the public API differs from etc/${path.basename(committed)}. If that is meant, run "pnpm run api:update" and add a changeset.`,
    );
  }
  return faults;
}
