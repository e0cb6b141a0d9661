import { packagesIn, type Package } from '../../../../internal/catalog/src/index.js';

type Facts = Pick<Package, 'slug' | 'name' | 'version'>;

/** VitePress fills this in with what `load` returns. */
export declare const data: Facts[];

export default {
  load: (): Facts[] => packagesIn().map(({ slug, name, version }) => ({ slug, name, version })),
};
