import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The bytes of what `names` brings in from a package, bundled, minified and gzipped. `'*'` is all of it. */
export async function bytesOf(source: string, names: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${names === '*' ? names : `{ ${names} }`} from '${source}';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
