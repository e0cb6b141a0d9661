import { isDeepStrictEqual } from 'node:util';
import type { Comparison } from './history.js';

/** What goes into every package, or decides how it is built. */
const COMMON = [
  'LICENSE',
  'scripts/build/build-package.ts',
  'config/tsconfig.package.json',
  'config/api-extractor.json',
];

/** The sources that packages bundle. */
const BUNDLED = /^(internal\/(checks|shared-types)|packages\/types)\/src\//;

const isTest = (file: string): boolean => /\.test(-d)?\.ts$/.test(file);

/** The changed files that reach the tarball of the built package `slug`. */
export function shippedChanges(tree: Comparison, slug: string): string[] {
  const folder = `packages/${slug}`;
  const built = declaredIn(tree.now(`${folder}/dist/index.js`) + tree.now(`${folder}/dist/index.d.ts`));
  return tree.changed.filter((file) => {
    if (isTest(file)) return false;
    if (file === `${folder}/package.json`)
      return !isDeepStrictEqual(shippedFields(tree.before(file)), shippedFields(tree.now(file)));
    if (COMMON.includes(file) || file.startsWith(`${folder}/src/`)) return true;
    if (BUNDLED.test(file)) return declaredIn(tree.now(file)).some((name) => built.includes(name));
    return file === `${folder}/README.md` || file === `${folder}/etc/${slug}.api.md`;
  });
}

/** The names that a module declares at its top level, without the number that a bundler adds to avoid a clash. */
function declaredIn(code: string): string[] {
  const declarations = code.matchAll(
    /^(?:export |declare )*(?:type|interface|function|class|const|let|var) (\w+)/gm,
  );
  return Array.from(declarations, ([, name]) => name.replace(/_?\d+$/, ''));
}

function shippedFields(manifest: string): object {
  const fields = Object.entries(JSON.parse(manifest || '{}') as object);
  return Object.fromEntries(
    fields.filter(([name]) => !['version', 'scripts', 'devDependencies'].includes(name)),
  );
}

/** The names that an API report exports. */
export function exportedIn(report: string): string[] {
  const exported = report.matchAll(
    /^export (?:(default) |(?:abstract |declare )*\w+ (\w+)|\{ (?:\w+ as )?(\w+) \})/gm,
  );
  return [...new Set(Array.from(exported, ([, ...names]) => names.filter(Boolean)).flat())];
}
