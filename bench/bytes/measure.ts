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

/** The name and the bytes of each export of a package, from the smallest. */
export async function bytesOfEach(source: string): Promise<{ name: string; bytes: number }[]> {
  const names = Object.keys((await import(source)) as object);
  const sizes = await Promise.all(names.map(async (name) => ({ name, bytes: await bytesOf(source, name) })));
  return sizes.sort((left, right) => left.bytes - right.bytes);
}
