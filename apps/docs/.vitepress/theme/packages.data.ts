import { packagesIn } from '../../../../internal/catalog/src/index.js';
import { installLines, isPublished } from '../../../../scripts/release/install-lines.js';

interface Facts {
  slug: string;
  version: string;
  installLine: string;
  isPublished: boolean;
}

/** VitePress fills this in with what `load` returns. */
export declare const data: Facts[];

export default {
  load: (): Facts[] =>
    packagesIn().map((each) => ({
      slug: each.slug,
      version: each.version,
      installLine: installLines(each).npm,
      isPublished,
    })),
};
