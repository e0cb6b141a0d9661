import fs from 'node:fs';
import path from 'node:path';
import { examplesOf, type Package } from '@exactkit/catalog';
import { tsc, type Version } from '@exactkit/compilers';
import { instrument } from '@exactkit/samples';

export interface Setup {
  compiler: Version;
  format: 'esm' | 'cjs';
  resolution: 'nodenext' | 'bundler';
}

const globals = 'declare function $gives(line: number, actual: unknown, expected: unknown): void;';

/**
 * Writes and compiles a consumer in `project`, and gives the file that runs it. The consumer is every doc example
 * of `packages`, with each constant exported so that its type has to be written to a declaration file.
 */
export async function buildConsumer(
  project: string,
  packages: Package[],
  { compiler, format, resolution }: Setup,
  rename = (name: string) => name,
): Promise<string> {
  const folder = path.join(project, `${format}-${resolution}-${compiler}`);
  const write = (name: string, text: string): void => {
    fs.writeFileSync(path.join(folder, name), text);
  };
  fs.mkdirSync(folder);

  const examples = packages.flatMap((each) =>
    examplesOf(each).map(({ code }) => code.replace(each.name, rename)),
  );
  for (const [index, code] of examples.entries())
    write(`example-${index}.ts`, instrument(code).replace(/^const /gm, 'export const '));
  write('globals.d.ts', globals);
  write('package.json', JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }));
  const module = resolution === 'nodenext' ? 'nodenext' : { esm: 'esnext', cjs: 'commonjs' }[format];
  const compilerOptions = {
    strict: true,
    declaration: true,
    target: 'es2022',
    module,
    moduleResolution: resolution,
    lib: ['es2022'],
    types: [],
    outDir: 'out',
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions }));

  const { ok, output } = await tsc(compiler, [], folder);
  if (!ok) throw new Error(output);

  const load = (name: string): string =>
    format === 'esm' ? `await import('${name}')` : `require('${name}')`;
  write(
    'main.js',
    `const { deepStrictEqual } = ${load('node:assert')};
let results = 0;
globalThis.$gives = (_line, actual, expected) => { deepStrictEqual(structuredClone(actual), expected); results++; };
${packages.map(({ name }) => `${load(rename(name))};`).join('\n')}
${examples.map((_code, index) => `${load(`./out/example-${index}.js`)};`).join('\n')}
console.log('${examples.length} examples ran, and ' + results + ' results were right');
`,
  );
  return path.join(folder, 'main.js');
}
