import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { build } from 'tsup';
import registry from '../../config/registry.json' with { type: 'json' };

// Builds the package in the working directory: `dist` for users, `temp` for the API gate and the docs.

for (const folder of ['dist', 'temp']) fs.rmSync(folder, { recursive: true, force: true });

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8')) as { version: string };

// A package whose `require` gives its default export has an entry of its own for that.
const assignsExports = fs.existsSync('src/index.cts');
const entries = { esm: 'src/index.ts', cjs: assignsExports ? 'src/index.cts' : 'src/index.ts' };
for (const format of ['esm', 'cjs'] as const) {
  await build({
    entry: { index: entries[format] },
    format,
    target: 'es2022',
    platform: 'neutral',
    define: { PACKAGE_VERSION: JSON.stringify(version), SITE_URL: JSON.stringify(registry.site) },
    config: false,
    silent: true,
  });
}

// tsup's own declaration build does not run on TypeScript 6.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc], { stdio: 'inherit' });

const { errorCount } = Extractor.invoke(ExtractorConfig.loadFileAndPrepare('api-extractor.json'), {
  messageCallback(message) {
    // A report that is out of date is a warning, on which `pnpm run api:check` fails.
    if (message.logLevel !== ExtractorLogLevel.Error) message.handled = true;
  },
});
if (errorCount > 0) process.exit(1);

fs.copyFileSync('../../LICENSE', 'LICENSE');
const declarations = fs.readFileSync('dist/index.d.ts', 'utf8');
fs.writeFileSync('dist/index.d.cts', assignsExports ? withExportAssignment(declarations) : declarations);

/** api-extractor writes no `export =`. The named exports are properties of the default one, so they go. */
function withExportAssignment(text: string): string {
  return text
    .replace(/^export (?=declare )|^export \{ \}/gm, '')
    .replace(
      /^export default (\w+);/m,
      'declare const required: typeof $1 & { readonly default: typeof $1 };\nexport = required;',
    );
}
