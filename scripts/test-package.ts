import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { packages } from '../tools/catalog/src/index.js';
import { tsc } from '../tools/compilers/src/index.js';

// Builds one package, and runs its own tests: those of its behaviour, and those of its types on the fastest compiler.

const wanted = process.argv.at(2);
const tested = packages.find(({ slug, name }) => wanted === slug || wanted === name);
if (!tested) {
  console.error(`Name a package: ${packages.map(({ slug }) => slug).join(', ')}.`);
  process.exit(1);
}

const passes = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

async function passesTypeTests(folder: string): Promise<boolean> {
  const files = fs.readdirSync(path.join(folder, 'src'), { recursive: true, encoding: 'utf8' });
  if (!files.some((file) => file.endsWith('.test-d.ts'))) return true;
  const config = path.join(folder, 'temp/tsconfig.type-tests.json');
  const base = '../../../tests/tsconfig.type-tests.json';
  fs.writeFileSync(config, JSON.stringify({ extends: base, include: ['../src/**/*.test-d.ts'] }));
  const { ok, output } = await tsc('7.1', ['--project', config]);
  console.log(ok ? 'The type tests pass.' : output);
  return ok;
}

if (!passes(`turbo run build --filter=${tested.name} --output-logs=errors-only`)) process.exit(1);
const behaves = passes(`vitest run --project main --passWithNoTests packages/${tested.slug}/`);
process.exitCode = (await passesTypeTests(tested.folder)) && behaves ? 0 : 1;
