import fs from 'node:fs';
import path from 'node:path';

export interface Package {
  /** The name without its scope, which is also the name of its folder. */
  slug: string;
  folder: string;
  name: string;
  version: string;
  description: string;
}

/** The published packages of a checkout, by default this one. */
export function packagesIn(root = path.resolve(import.meta.dirname, '../../..')): Package[] {
  return fs.readdirSync(path.join(root, 'packages')).flatMap((slug) => {
    const folder = path.join(root, 'packages', slug);
    const manifest = path.join(folder, 'package.json');
    if (!fs.existsSync(manifest)) return [];
    const { name, version, description } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as Package;
    return { slug, folder, name, version, description };
  });
}

/** The packages that a program imports: all but the lint plugin. */
export function libraries(): Package[] {
  return packagesIn().filter(({ slug }) => slug !== 'eslint-plugin');
}
