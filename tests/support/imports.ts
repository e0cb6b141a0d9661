import * as exactMap from '@exactkit/exact-map';
import * as exhaustive from '@exactkit/exhaustive';
import * as guards from '@exactkit/guards';
import * as recordFromArray from '@exactkit/record-from-array';

/** The built run-time packages, by name. */
export const modules: Record<string, object> = {
  '@exactkit/exact-map': exactMap,
  '@exactkit/exhaustive': exhaustive,
  '@exactkit/guards': guards,
  '@exactkit/record-from-array': recordFromArray,
};

/** Source text that imports every function of them. */
export const importEverything = [
  ...Object.entries(modules).map(
    ([name, module]) => `import { ${Object.keys(module).join(', ')} } from '${name}';`,
  ),
  "import type { Es } from '@exactkit/exact-map';\n",
].join('\n');
