import fs from 'node:fs';
import path from 'node:path';
import { root } from '@exactkit/processes';

export interface Package {
  /** The name without its scope, which is also the name of its folder. */
  slug: string;
  folder: string;
  name: string;
  version: string;
  description: string;
}

/** The published packages, in the order in which the docs list them. */
export const packages: Package[] = [
  'guards',
  'exact-map',
  'exhaustive',
  'record-from-array',
  'types',
  'eslint-plugin',
].map((slug) => {
  const folder = path.join(root, 'packages', slug);
  const { name, version, description } = JSON.parse(
    fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
  ) as Package;
  return { slug, folder, name, version, description };
});

/** The packages that a program imports: all but the lint plugin. */
export const libraries: Package[] = packages.filter(({ slug }) => slug !== 'eslint-plugin');
